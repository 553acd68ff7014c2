package dev.nerode.lms;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.nerode.account.Credential;
import dev.nerode.account.Credentials;
import dev.nerode.account.User;
import dev.nerode.course.marking.Adjustments;
import dev.nerode.http.Site;
import dev.nerode.lms.fake.FakeCourse;
import dev.nerode.lms.fake.FakeCourse.Activity;
import dev.nerode.lms.fake.FakeLms;
import dev.nerode.lms.fake.FakeLms.Mode;
import dev.nerode.lms.fake.Tab;
import dev.nerode.lms.platform.Invitations;
import dev.nerode.server.Fixtures;
import dev.nerode.store.Jobs;
import dev.nerode.store.Sql;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.awaitility.Awaitility;

/** Fake LMSs that are connected to the tests' server. Call {@link #close} after each test. */
@Singleton
class Campus {
  static final String TEACHER = "2";

  /** An activity with one exercise of 10 points, as the LMS and as we know it. */
  record Lesson(FakeLms lms, Activity activity, User teacher, long courseId, long assignmentId) {
    Double grade(String user) {
      return activity.column().grade(user);
    }

    String api() {
      return "/api/v1/courses/" + courseId + "/lms";
    }
  }

  @Inject Fixtures fixtures;
  @Inject Sql sql;
  @Inject Site site;
  @Inject Jobs jobs;
  @Inject Credentials credentials;
  @Inject Invitations invitations;
  @Inject Adjustments adjustments;

  private final List<FakeLms> started = new ArrayList<>();

  FakeLms start(Mode mode) {
    FakeLms lms = new FakeLms(mode, site.address(""));
    started.add(lms);
    return lms;
  }

  FakeLms connect(Mode mode) {
    FakeLms lms = start(mode);
    Tab.Landing page = new Tab().get(lms.registrationAddress(invite()));
    assertEquals(200, page.status(), page::text);
    return lms;
  }

  String invite() {
    return invitations.create(fixtures.admin()).url();
  }

  Lesson lesson(Mode mode) {
    return lesson(connect(mode), fixtures.exercise(Fixtures.ENDS_IN_A));
  }

  /** Made in the picker, and not yet opened by anyone. */
  Lesson lesson(FakeLms lms, String exercises) {
    FakeCourse course = lms.course();
    Tab tab = new Tab();
    Tab.Landing picker = tab.follow(lms.pick(course, TEACHER));
    tab.submit(tab.submit(picker, Map.of("title", "Week 1", "exercises", exercises)), Map.of());
    User teacher = user(tab);
    long courseId =
        sql.one(Long.class, "select max(course_id) from member where account_id = ?", teacher.id());
    long assignmentId =
        sql.one(Long.class, "select id from assignment where course_id = ?", courseId);
    return new Lesson(lms, course.add(lms.lastItem()), teacher, courseId, assignmentId);
  }

  User student(Lesson lesson, String id) {
    Tab tab = new Tab();
    assertEquals(
        lesson.assignmentId(),
        tab.follow(lesson.lms().open(lesson.activity(), id, "Learner")).id());
    return user(tab);
  }

  User user(Tab tab) {
    return credentials
        .owner(tab.cookies.get("nerode-session"), Credential.Purpose.SESSION)
        .orElseThrow();
  }

  /** By an override. Null takes it back. */
  void give(Lesson lesson, User student, Double points) {
    long item =
        sql.one(
            Long.class, "select min(id) from item where assignment_id = ?", lesson.assignmentId());
    adjustments.override(lesson.teacher(), item, student.id(), points, null);
  }

  JsonPath grades(Lesson lesson) {
    return fixtures.api(lesson.teacher()).get(lesson.api() + "/grades").jsonPath();
  }

  /** Until every grade of the course is in that state, with that trouble if one is given. */
  void awaitAll(Lesson lesson, String state, String... trouble) {
    List<String> wanted = List.of(state + String.join("", trouble));
    Callable<List<String>> present =
        () ->
            sql.list(
                String.class,
                """
                select distinct d.state || coalesce(d.trouble, '')
                from lti_delivery d join lti_link l on l.id = d.link_id where l.course_id = ?""",
                lesson.courseId());
    await(present, wanted);
  }

  <T> void await(Callable<T> present, T wanted) {
    Awaitility.await()
        .atMost(Duration.ofSeconds(40))
        .pollInSameThread()
        .pollInterval(Duration.ofMillis(40))
        .until(
            () -> {
              hurry();
              return present.call();
            },
            value -> Objects.equals(value, wanted));
  }

  /** As if every back-off and every wait for a late request were over. */
  void skipWaits(Lesson lesson) {
    sql.update(
        "update lti_platform set paused_until = now() where client_id = ?", lesson.lms().clientId);
    sql.update(
        """
        update lti_delivery d set due_at = now() from lti_link l
        where l.id = d.link_id and l.course_id = ? and d.due_at is not null""",
        lesson.courseId());
  }

  void close() {
    for (FakeLms lms : started) {
      sql.update("update lti_platform set active = false where client_id = ?", lms.clientId);
      lms.close();
    }
    started.clear();
  }

  /** Spares each test the second between two looks for waiting grades. */
  private void hurry() {
    sql.update(
        "update scheduled_tasks set execution_time = now() where task_name = 'find-grades-to-deliver' and not picked");
    jobs.wake();
  }
}
