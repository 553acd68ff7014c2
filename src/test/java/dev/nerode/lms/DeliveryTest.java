package dev.nerode.lms;

import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.account.User;
import dev.nerode.course.Role;
import dev.nerode.course.Submissions;
import dev.nerode.lms.Campus.Lesson;
import dev.nerode.lms.fake.FakeCourse;
import dev.nerode.lms.fake.FakeCourse.Activity;
import dev.nerode.lms.fake.FakeLms;
import dev.nerode.lms.fake.FakeLms.Mode;
import dev.nerode.lms.fake.FakeServer;
import dev.nerode.lms.fake.FakeServer.Answer;
import dev.nerode.lms.fake.FakeServer.Request;
import dev.nerode.lms.fake.Tab;
import dev.nerode.server.Fixtures;
import dev.nerode.store.Sql;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class DeliveryTest {
  @Inject Campus campus;
  @Inject Fixtures fixtures;
  @Inject Submissions submissions;

  @Inject Sql sql;

  @AfterEach
  void close() {
    campus.close();
  }

  @ParameterizedTest
  @EnumSource
  void everyChangeOfAGradeArrivesOnOneToken(Mode mode) {
    Lesson lesson = campus.lesson(mode);
    User ann = campus.student(lesson, "5");
    User bob = campus.student(lesson, "6");
    submissions.submit(
        ann, fixtures.problem(ann, lesson.assignmentId()), Fixtures.RIGHT, null, Instant.now());
    campus.give(lesson, bob, 0.0);
    campus.awaitAll(lesson, "SENT");
    campus.give(lesson, ann, 2.5);
    campus.give(lesson, bob, null);
    campus.awaitAll(lesson, "SENT");
    assertEquals(List.of(10.0, 2.5), lesson.activity().column().history("5"));
    assertEquals(Arrays.asList(0.0, null), lesson.activity().column().history("6"));
    assertEquals(4, scores(lesson).size());
    assertEquals(1, lesson.lms().tokens.size());

    lesson.lms().tokens.clear();
    campus.give(lesson, campus.student(lesson, "7"), 1.0);
    campus.await(() -> lesson.grade("7"), 1.0);
  }

  @Test
  void aGradeIsQueuedByTheTransactionThatStoresItOrNotAtAll() {
    Lesson lesson = campus.lesson(Mode.MOODLE);
    User ann = campus.student(lesson, "5");

    QuarkusTransaction.begin();
    campus.give(lesson, ann, 3.0);
    assertTrue(sql.exists("select from lti_delivery where account_id = ?", ann.id()));
    QuarkusTransaction.rollback();
    assertEquals(List.of(), campus.grades(lesson).getList(""));
  }

  @Test
  void anLmsThatWasDownGetsOnlyTheLatestGrade() {
    Lesson lesson = campus.lesson(Mode.MOODLE);
    User ann = campus.student(lesson, "5");
    lesson.lms().server.down();
    campus.give(lesson, ann, 3.0);
    campus.awaitAll(lesson, "WAITING", "UNREACHABLE");
    assertTrue(campus.grades(lesson).getString("[0].reason").contains("cannot be reached"));
    campus.give(lesson, ann, 8.0);
    lesson.lms().server.up();
    campus.awaitAll(lesson, "SENT");
    assertEquals(List.of(8.0), lesson.activity().column().history("5"));
  }

  @Test
  void aGradeThatChangesWhileItIsOnItsWayIsSentAgain() {
    Lesson lesson = campus.lesson(Mode.MOODLE);
    User ann = campus.student(lesson, "5");
    CountDownLatch release = holdFirstScore(lesson, (request, usual) -> usual.answer(request));
    campus.give(lesson, ann, 3.0);
    campus.await(() -> scores(lesson).size(), 1);
    campus.give(lesson, ann, 8.0);
    release.countDown();
    campus.awaitAll(lesson, "SENT");
    assertEquals(List.of(3.0, 8.0), lesson.activity().column().history("5"));
  }

  /** Moodle checks the time and then writes, with no lock between the two. */
  @Test
  void aRequestThatTimedOutAndIsCarriedOutLateIsPutRight() {
    Lesson lesson = campus.lesson(Mode.MOODLE);
    User ann = campus.student(lesson, "5");
    CountDownLatch release =
        holdFirstScore(
            lesson,
            (request, usual) -> {
              lesson
                  .activity()
                  .column()
                  .set("5", request.json().path("scoreGiven").asDouble(), Instant.EPOCH);
              return Answer.of(200, "");
            });
    campus.give(lesson, ann, 3.0);
    campus.await(() -> scores(lesson).size(), 1);
    campus.give(lesson, ann, 8.0);
    campus.awaitAll(lesson, "SENT");
    release.countDown();
    campus.await(() -> lesson.grade("5"), 3.0);
    campus.skipWaits(lesson);
    campus.await(() -> lesson.grade("5"), 8.0);
    campus.await(
        () ->
            sql.exists(
                "select from lti_delivery where account_id = ? and due_at is null", ann.id()),
        true);
  }

  @ParameterizedTest
  @EnumSource
  void gradesThatRiseWhileTheLmsFailsAtRandomEndAtTheirLatestAndNeverFall(Mode mode) {
    Lesson lesson = campus.lesson(mode);
    List<String> ids = List.of("5", "6", "7", "8");
    List<User> students = ids.stream().map(id -> campus.student(lesson, id)).toList();
    Random chance = new Random(8);
    lesson
        .lms()
        .server
        .meddle(
            "/scores",
            (request, usual) -> {
              int luck = chance.nextInt(6);
              if (luck == 0) {
                return Answer.of(503, "");
              }
              Answer answer = usual.answer(request);
              return luck == 1 ? Answer.of(504, "carried out all the same") : answer;
            });
    for (double points = 1; points <= 10; points++) {
      for (User student : students) {
        campus.give(lesson, student, points);
      }
      if (points % 5 == 2) {
        int before = scores(lesson).size();
        campus.await(() -> scores(lesson).size() > before, true);
      }
    }
    campus.await(
        () -> {
          campus.skipWaits(lesson);
          return campus.grades(lesson).getList("state.unique()");
        },
        List.of("sent"));
    for (String id : ids) {
      List<Double> history = lesson.activity().column().history(id);
      assertEquals(10.0, lesson.grade(id));
      assertEquals(history.stream().sorted().toList(), history);
    }
  }

  @ParameterizedTest
  @EnumSource
  void tooOldCountsAsSentOnlyIfTheLmsHasThatGrade(Mode mode) {
    Lesson lesson = campus.lesson(mode);
    User ann = campus.student(lesson, "5");
    User bob = campus.student(lesson, "6");
    Instant ahead = Instant.now().plusSeconds(600);
    lesson.activity().column().set("5", 7.0, ahead);
    lesson.activity().column().set("6", 1.0, ahead);
    campus.give(lesson, ann, 7.0);
    campus.awaitAll(lesson, "SENT");
    campus.give(lesson, bob, 7.0);
    campus.await(() -> campus.grades(lesson).getString("[0].trouble"), "out-of-order");
    assertEquals(List.of("waiting", "sent"), campus.grades(lesson).getList("state"));

    lesson.activity().column().set("6", 1.0, Instant.EPOCH);
    campus.await(() -> lesson.grade("6"), 7.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {429, 403})
  void throttlingHoldsBackEveryGradeForAsLongAsIsAsked(int status) {
    Lesson lesson = campus.lesson(Mode.CANVAS);
    List<User> students = List.of(campus.student(lesson, "5"), campus.student(lesson, "6"));
    lesson
        .lms()
        .server
        .meddle(
            "/scores",
            (request, usual) ->
                Answer.of(status, "403 Forbidden (Rate Limit Exceeded)")
                    .with("Retry-After", "600"));
    students.forEach(student -> campus.give(lesson, student, 5.0));
    campus.await(() -> campus.grades(lesson).getList("trouble").contains("throttled"), true);
    assertTrue(
        sql.exists(
            "select from lti_platform where client_id = ? and paused_until > now() + interval '9 minutes'",
            lesson.lms().clientId));
    assertEquals(1, scores(lesson).size());

    lesson.lms().server.recover();
    campus.skipWaits(lesson);
    campus.awaitAll(lesson, "SENT");
    assertEquals(List.of(5.0, 5.0), List.of(lesson.grade("5"), lesson.grade("6")));
  }

  @ParameterizedTest
  @EnumSource
  void aStudentWhoLeftFailsInPlainWordsAndIsSentOnComingBack(Mode mode) {
    Lesson lesson = campus.lesson(mode);
    User ann = campus.student(lesson, "5");
    lesson.activity().course().members.remove("5");
    campus.give(lesson, ann, 5.0);
    campus.awaitAll(lesson, "FAILED", "NOT_ENROLLED");
    assertFalse(
        sql.exists(
            "select from lti_delivery where account_id = ? and due_at is not null", ann.id()));
    fixtures
        .browser(lesson.teacher())
        .get("/teach/courses/" + lesson.courseId() + "/lms")
        .then()
        .body(containsString("does not have this person as a student"));
    campus.student(lesson, "5");
    campus.await(() -> lesson.grade("5"), 5.0);
  }

  @Test
  void eachRefusalIsTakenForWhatItMeans() {
    Lesson lesson = campus.lesson(Mode.CANVAS);
    FakeLms lms = lesson.lms();
    campus.give(lesson, fixtures.member(lesson.courseId(), Role.STUDENT), 5.0);
    campus.awaitAll(lesson, "FAILED", "NOT_FROM_LMS");

    Lesson second = campus.lesson(lms, "regular/minimize-dfa");
    second.activity().column().published = false;
    User ann = campus.student(second, "5");
    lms.audience = "another";
    campus.give(second, ann, 5.0);
    campus.awaitAll(second, "WAITING", "NO_TOKEN");
    lms.server.meddle("/token", (request, usual) -> Answer.of(404, "<!DOCTYPE html><p>Error"));
    assertNext(second, "WAITING", "KEYS_BLOCKED");
    lms.server.recover();
    sql.update("update lti_platform set audience = 'another' where client_id = ?", lms.clientId);
    assertNext(second, "WAITING", "UNPUBLISHED");
    lms.server.meddle("/scores", (request, usual) -> Answer.of(200, "<html><p>Please sign in"));
    assertNext(second, "WAITING", "LMS_ERROR");
    lms.server.meddle("/scores", (request, usual) -> Answer.of(404, "{}"));
    assertNext(second, "FAILED", "GONE");
    lms.server.recover();
    second.activity().course().concluded = true;
    assertNext(second, "FAILED", "CONCLUDED");
    assertEquals(List.of(), second.activity().column().history("5"));
  }

  @Test
  void aColumnAtAnotherOriginGetsNoCall() {
    Lesson lesson = campus.lesson(Mode.CANVAS);
    FakeLms other = campus.start(Mode.CANVAS);
    Tab tab = new Tab();
    tab.follow(
        lesson
            .lms()
            .open(lesson.activity(), "5", "Learner")
            .with(FakeLms.AGS + "claim/endpoint", Map.of("lineitem", other.site() + "/column")));
    campus.give(lesson, campus.user(tab), 5.0);
    campus.awaitAll(lesson, "WAITING", "FOREIGN_HOST");
    assertEquals(List.of(), other.server.requests("POST", ""));
  }

  @Test
  void theColumnOfAnActivityThatNoOneOpenedIsFoundOnALaterPage() {
    Lesson lesson = campus.lesson(Mode.MOODLE);
    FakeCourse course = lesson.activity().course();
    course.columns.clear();
    List.of("a", "b", "c").forEach(other -> course.add(other, Map.of(), 10, other));
    Activity unopened = course.addCopyOf(lesson.activity());
    Tab tab = new Tab();
    tab.follow(lesson.lms().open(course.add("Another", Map.of(), 0, ""), "5", "Learner"));
    campus.give(lesson, campus.user(tab), 5.0);
    campus.await(() -> unopened.column().grade("5"), 5.0);

    new Tab().follow(lesson.lms().open(unopened, "5", "Learner"));
    fixtures.api(lesson.teacher()).get(lesson.api()).then().body("columns", hasSize(1));
  }

  @Test
  void aMissingColumnIsMadeOnceEvenIfTheAnswerIsLost() {
    Lesson lesson = campus.lesson(Mode.MOODLE);
    FakeCourse course = lesson.activity().course();
    course.columns.clear();
    lesson
        .lms()
        .server
        .meddle(
            "/lineitems",
            (request, usual) -> {
              Answer answer = usual.answer(request);
              return request.method().equals("POST") ? Answer.of(504, "") : answer;
            });
    Tab tab = new Tab();
    tab.follow(
        lesson
            .lms()
            .open(course.add("Ungraded", lesson.activity().custom(), 0, ""), "5", "Learner"));
    campus.give(lesson, campus.user(tab), 5.0);
    campus.awaitAll(lesson, "SENT");
    assertEquals(List.of(5.0), course.columns.stream().map(column -> column.grade("5")).toList());
  }

  @ParameterizedTest
  @EnumSource
  void comparingListsWhatDiffersAndResendingMendsIt(Mode mode) {
    Lesson made = campus.lesson(mode);
    Activity outOfHundred =
        made.activity().course().add("Week 1", made.activity().custom(), 100, "");
    Lesson lesson =
        new Lesson(made.lms(), outOfHundred, made.teacher(), made.courseId(), made.assignmentId());
    List<User> students =
        Stream.of("5", "6", "7", "8").map(id -> campus.student(lesson, id)).toList();
    students.subList(0, 3).forEach(student -> campus.give(lesson, student, 3.33));
    campus.awaitAll(lesson, "SENT");
    outOfHundred.column().set("6", null, Instant.EPOCH);
    outOfHundred.column().set("7", 90.0, Instant.EPOCH);
    outOfHundred.column().set("8", 0.0, Instant.EPOCH);
    outOfHundred.column().set("9", 50.0, Instant.EPOCH);
    fixtures
        .api(lesson.teacher())
        .get(lesson.api() + "/differences")
        .then()
        .body("[0].agreeing", is(1))
        .body("[0].strangers", is(1))
        .body("[0].differences.name", contains("Member 6", "Member 7", "Member 8"))
        .body("[0].differences.lmsPoints", contains(null, 9f, 0f));

    fixtures
        .api(lesson.teacher())
        .body(Map.of("userId", students.get(2).id(), "all", true))
        .post(lesson.api() + "/resend")
        .then()
        .body("queued", is(1));
    campus.awaitAll(lesson, "SENT");
    fixtures
        .api(lesson.teacher())
        .get(lesson.api() + "/differences")
        .then()
        .body("[0].differences.name", contains("Member 6", "Member 8"));

    lesson.lms().server.meddle("/results", (request, usual) -> Answer.of(200, "{}"));
    fixtures
        .api(lesson.teacher())
        .get(lesson.api() + "/differences")
        .then()
        .body("[0].failure", containsString("cannot be read"));
  }

  private void assertNext(Lesson lesson, String state, String trouble) {
    fixtures
        .api(lesson.teacher())
        .body("{}")
        .post(lesson.api() + "/resend")
        .then()
        .body("queued", is(1));
    sql.update(
        "update lti_delivery d set tried_at = null from lti_link l where l.id = d.link_id and l.course_id = ?",
        lesson.courseId());
    campus.skipWaits(lesson);
    campus.awaitAll(lesson, state, trouble);
  }

  private static CountDownLatch holdFirstScore(Lesson lesson, FakeServer.Mishap afterwards) {
    CountDownLatch release = new CountDownLatch(1);
    AtomicBoolean first = new AtomicBoolean(true);
    lesson
        .lms()
        .server
        .meddle(
            "/scores",
            (request, usual) -> {
              if (!first.getAndSet(false)) {
                return usual.answer(request);
              }
              release.await();
              return afterwards.answer(request, usual);
            });
    return release;
  }

  private static List<Request> scores(Lesson lesson) {
    return lesson.lms().server.requests("POST", "/scores");
  }
}
