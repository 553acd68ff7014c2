package dev.nerode.course.marking;

import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.account.User;
import dev.nerode.course.Audit;
import dev.nerode.course.Problems;
import dev.nerode.course.Role;
import dev.nerode.course.Submissions;
import dev.nerode.exercise.Verdict;
import dev.nerode.server.Fixtures;
import dev.nerode.server.Fixtures.Classroom;
import dev.nerode.store.Refusal;
import dev.nerode.store.Sql;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RegradesTest {
  private static final String MENDED = Fixtures.ENDS_IN_A + "partialCredit: false\n";

  /** Its reference has the very slip of {@link Fixtures#WRONG}. */
  private static final String FAULTY = MENDED.replace("(a+b)*a", "a(a+ba)*");

  @Inject Fixtures fixtures;
  @Inject Submissions submissions;
  @Inject Problems problems;
  @Inject Regrades regrades;
  @Inject Audit audit;
  @Inject Adjustments adjustments;
  @Inject Sql sql;

  @Test
  void aPreviewChangesNothingAndApplyingItKeepsTheOldGradings() {
    String exercise = fixtures.exercise(FAULTY);
    Classroom room = fixtures.classroom(exercise);
    User wronged = room.student();
    User lucky = fixtures.member(room.courseId(), Role.STUDENT);
    User latecomer = fixtures.member(room.courseId(), Role.STUDENT);
    assertEquals(Verdict.INCORRECT, submit(room, wronged, Fixtures.RIGHT));
    assertEquals(Verdict.CORRECT, submit(room, lucky, Fixtures.WRONG));

    fixtures.exercise(exercise, MENDED);
    Regrade preview = finished(room, regrades.preview(room.instructor(), item(room), null));

    assertEquals(
        Set.of(
            new Regrades.Difference(wronged.id(), wronged.name(), 1, 0.0, 1.0, false),
            new Regrades.Difference(lucky.id(), lucky.name(), 1, 1.0, 0.0, false)),
        Set.copyOf(regrades.differences(room.instructor(), preview.id())));
    assertEquals(0.0, points(room, wronged));
    assertEquals(Verdict.INCORRECT, submit(room, latecomer, Fixtures.RIGHT));

    Regrade done = finished(room, regrades.apply(room.instructor(), preview.id()));

    assertEquals(List.of(3, 3, 0), List.of(done.done(), done.total(), done.kept()));
    assertEquals(
        List.of(10.0, 0.0, 10.0),
        Stream.of(wronged, lucky, latecomer).map(student -> points(room, student)).toList());
    assertEquals(
        List.of(Verdict.CORRECT),
        regrades.superseded(room.instructor(), room.assignmentId(), lucky.id()).stream()
            .map(Regrades.Superseded::verdict)
            .toList());
    assertEquals(3, audit.of(room.instructor(), room.courseId(), 1).size());
    assertEquals(Verdict.CORRECT, submit(room, lucky, Fixtures.RIGHT));
    assertEquals(
        Verdict.CORRECT,
        submit(room, fixtures.member(room.courseId(), Role.STUDENT), Fixtures.RIGHT));
    assertEquals(
        "regrade-not-ready",
        assertThrows(Refusal.class, () -> regrades.apply(room.instructor(), preview.id())).code());
  }

  @Test
  void aStoredGradingStandsUntilARegradeIsApplied() {
    Classroom room = fixtures.classroom();
    User student = room.student();
    long problem = fixtures.problem(student, room.assignmentId());
    long answer = submissions.submit(student, problem, Fixtures.WRONG, null, Instant.now()).id();
    float today = firstScore(room, problem);
    assertTrue(today < 0.9);
    // As an earlier release marked it, by other rules.
    sql.update("update grading set score = 0.93 where submission_id = ?", answer);
    String stored = "select g::text from grading g where submission_id = ? order by id";
    List<String> before = sql.list(String.class, stored, answer);

    // Each of these works the grade out again.
    submit(room, student, "start: p\n");
    adjustments.override(room.instructor(), item(room), student.id(), 1.0, "");
    adjustments.override(room.instructor(), item(room), student.id(), null, "");
    Regrade preview = finished(room, regrades.preview(room.instructor(), item(room), null));
    assertEquals(before, sql.list(String.class, stored, answer));
    assertEquals(0.93f, firstScore(room, problem));
    assertEquals(9.3, points(room, student), 1e-9);

    finished(room, regrades.apply(room.instructor(), preview.id()));
    assertEquals(today, firstScore(room, problem));
    assertEquals(10 * today, points(room, student), 0.01);
    assertEquals(
        List.of(0.93),
        sql.list(
            Double.class,
            "select score from grading where submission_id = ? and not current",
            answer));
  }

  private float firstScore(Classroom room, long problem) {
    return fixtures
        .api(room.student())
        .get("/api/v1/problems/{id}/submissions", problem)
        .path("score[-1]");
  }

  @Test
  void noAnswerIsGradedAgainstATaskThatItsStudentWasNotSet() {
    String convert =
        "kind: convert\nanswer: dfa\ngiven: |\n  type: regex\n  alphabet: a b\n  (a+b)*a\n";
    Classroom room = fixtures.classroom(fixtures.exercise(convert));
    submit(room, room.student(), Fixtures.RIGHT);

    String other = fixtures.exercise(convert.replace("*a", "*b"));
    Regrade preview = finished(room, regrades.preview(room.instructor(), item(room), other));
    finished(room, regrades.apply(room.instructor(), preview.id()));

    assertEquals(1, preview.kept());
    assertEquals(10.0, points(room, room.student()));
  }

  private Regrade finished(Classroom room, Regrade started) {
    return await()
        .pollInSameThread()
        .pollInterval(Duration.ofMillis(20))
        .atMost(Duration.ofMinutes(1))
        .until(
            () -> regrades.get(room.instructor(), started.id()), regrade -> !regrade.isRunning());
  }

  private long item(Classroom room) {
    return problems.of(room.student(), room.assignmentId()).get(0).itemId();
  }

  private Verdict submit(Classroom room, User student, String answer) {
    return submissions
        .submit(
            student, fixtures.problem(student, room.assignmentId()), answer, null, Instant.now())
        .result()
        .verdict();
  }

  private Double points(Classroom room, User student) {
    return problems.assignment(student, room.assignmentId()).points();
  }
}
