package dev.nerode.lms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.account.User;
import dev.nerode.lms.Campus.Lesson;
import dev.nerode.lms.fake.FakeCourse.Activity;
import dev.nerode.lms.fake.FakeLms;
import dev.nerode.lms.fake.FakeLms.Mode;
import dev.nerode.lms.fake.Tab;
import dev.nerode.lms.fake.Tab.Landing;
import dev.nerode.server.Fixtures;
import dev.nerode.store.Sql;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@QuarkusTest
class DeepLinkingTest {
  @Inject Campus campus;
  @Inject Fixtures fixtures;
  @Inject Sql sql;

  @AfterEach
  void close() {
    campus.close();
  }

  @ParameterizedTest
  @EnumSource
  void thePickerAnswersWithAnAssignmentAndItsColumnOrWithNothing(Mode mode) {
    Lesson lesson = campus.lesson(mode);
    FakeLms lms = lesson.lms();
    JsonNode made = lms.lastItem();
    assertEquals("opaque", lms.picked.get(0).path(FakeLms.DL + "data").asText());
    assertEquals("7", lms.picked.get(0).path(FakeLms.LTI + "deployment_id").asText());
    assertEquals("ltiResourceLink", made.path("type").asText());
    assertEquals("10", made.at("/lineItem/scoreMaximum").toString());

    pick(lesson, Map.of("assignment", String.valueOf(lesson.assignmentId())));
    assertEquals(made, lms.lastItem());
    pick(lesson, Map.of("cancel", "true"));
    assertEquals("[]", lms.picked.get(2).path(FakeLms.DL + "content_items").toString());

    String eleven =
        Stream.generate(() -> fixtures.exercise(Fixtures.ENDS_IN_A))
            .limit(11)
            .collect(Collectors.joining("\n"));
    pick(lesson, Map.of("exercises", eleven, "due", "2090-07-01T23:30", "zone", "Europe/Madrid"));
    assertEquals("Ends in a", lms.lastItem().path("title").asText());
    assertEquals(
        mode == Mode.MOODLE ? 100 : 110, lms.lastItem().at("/lineItem/scoreMaximum").asInt());
    assertEquals(
        Instant.parse("2090-07-01T21:30:00Z"),
        sql.one(
            Instant.class,
            "select max(due) from assignment where course_id = ?",
            lesson.courseId()));
  }

  @Test
  void aMistakeKeepsWhatWasTypedAndATicketServesOneChoiceInOneCourse() {
    Lesson lesson = campus.lesson(Mode.MOODLE);
    Lesson other = campus.lesson(lesson.lms(), "regular/minimize-dfa");
    Tab tab = new Tab();
    Landing picker = tab.follow(lesson.lms().pick(lesson.activity().course(), Campus.TEACHER));
    Map<String, String> typed =
        new HashMap<>(
            Map.of("title", "<b>Week 2", "exercises", "regular/nfa-to-dfa", "maxAttempts", "0"));
    Landing again = tab.submit(picker, typed);
    assertEquals(400, again.status());
    assertEquals("<b>Week 2", again.html().select("[name=title]").val());
    assertEquals("regular/nfa-to-dfa", again.html().select("[checked]").val());
    assertEquals(
        404,
        tab.submit(again, Map.of("assignment", String.valueOf(other.assignmentId()))).status());

    typed.put("maxAttempts", "3");
    assertEquals(200, tab.submit(again, typed).status());
    assertEquals(403, tab.submit(again, typed).status());
    assertEquals(
        2,
        sql.one(
            Integer.class,
            "select count(*) from assignment where course_id = ?",
            lesson.courseId()));
  }

  @ParameterizedTest
  @EnumSource
  void aCopiedCourseGetsItsOwnAssignmentAndGrades(Mode mode) {
    Lesson original = campus.lesson(mode);
    User student = campus.student(original, "5");
    campus.give(original, student, 4.0);
    sql.update(
        "update assignment set due = now(), max_attempts = 3 where id = ?",
        original.assignmentId());
    sql.update("update course set empty_word = 'λ' where id = ?", original.courseId());

    FakeLms lms = original.lms();
    Activity activity = lms.course(original.activity().course()).addCopyOf(original.activity());
    long copyId = new Tab().follow(lms.open(activity, "5", "Learner")).id();
    assertNotEquals(original.assignmentId(), copyId);
    assertEquals(copyId, new Tab().follow(lms.open(activity, Campus.TEACHER, "Instructor")).id());
    long courseId =
        sql.one(
            Long.class,
            """
            select c.id from assignment a join course c on c.id = a.course_id
            where a.id = ? and a.due is null and a.max_attempts = 3 and c.empty_word = 'λ'""",
            copyId);
    Lesson copy = new Lesson(lms, activity, original.teacher(), courseId, copyId);
    campus.give(copy, student, 9.0);
    campus.awaitAll(copy, "SENT");
    campus.awaitAll(original, "SENT");
    assertEquals(List.of(4.0), original.activity().column().history("5"));
    assertEquals(List.of(9.0), activity.column().history("5"));
  }

  @Test
  void aKeyAloneDoesNotOpenExercisesThatItsHolderCouldNotAssign() {
    Lesson lesson = campus.lesson(campus.connect(Mode.MOODLE), "regular/minimize-dfa");
    FakeLms lms = lesson.lms();
    assertNotEquals(
        lesson.assignmentId(),
        new Tab().follow(lms.open(lms.course().addCopyOf(lesson.activity()), "5", "Learner")).id());

    Lesson secret = campus.lesson(lms, fixtures.exercise(Fixtures.ENDS_IN_A));
    sql.update(
        "update exercise_version v set exercise_id = 'private/' || v.id from item i where i.version_id = v.id and i.assignment_id = ?",
        secret.assignmentId());
    Activity unrelated = lms.course().addCopyOf(secret.activity());
    assertTrue(
        new Tab()
            .follow(lms.open(unrelated, "5", "Instructor"))
            .text()
            .contains("Choose an assignment"));
    assertNotEquals(
        secret.assignmentId(),
        new Tab().follow(lms.open(unrelated, Campus.TEACHER, "Instructor")).id());
    Activity copied = lms.course(secret.activity().course()).addCopyOf(secret.activity());
    assertNotEquals(secret.assignmentId(), new Tab().follow(lms.open(copied, "6", "Learner")).id());
  }

  @Test
  void anActivityMadeWithoutThePickerGetsItsAssignmentWhenAnInstructorOpensIt() {
    Lesson lesson = campus.lesson(Mode.MOODLE);
    FakeLms lms = lesson.lms();
    Activity bare = lesson.activity().course().add("Bare", Map.of(), 100, "");
    assertTrue(
        new Tab().follow(lms.open(bare, "5", "Learner")).text().contains("no assignment yet"));
    campus.give(lesson, campus.student(lesson, "5"), 6.0);

    Tab tab = new Tab();
    tab.submit(
        tab.follow(lms.open(bare, Campus.TEACHER, "Instructor")),
        Map.of("assignment", String.valueOf(lesson.assignmentId())));
    assertEquals(lesson.assignmentId(), new Tab().follow(lms.open(bare, "5", "Learner")).id());
    campus.awaitAll(lesson, "SENT");
    assertEquals(List.of(6.0, 60.0), List.of(lesson.grade("5"), bare.column().grade("5")));

    sql.update("update assignment set published = false where id = ?", lesson.assignmentId());
    assertTrue(
        new Tab().follow(lms.open(bare, "5", "Learner")).text().contains("has not opened yet"));
  }

  private static void pick(Lesson lesson, Map<String, String> choice) {
    Tab tab = new Tab();
    Landing back =
        tab.submit(
            tab.follow(lesson.lms().pick(lesson.activity().course(), Campus.TEACHER)), choice);
    assertEquals(200, tab.submit(back, Map.of()).status());
  }
}
