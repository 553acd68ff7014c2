package dev.nerode.course;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.account.User;
import dev.nerode.course.marking.Adjustments;
import dev.nerode.server.Fixtures;
import dev.nerode.server.Fixtures.Classroom;
import dev.nerode.server.Races;
import dev.nerode.server.Statements;
import dev.nerode.store.Sql;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What an edit of an assignment costs, and that grades come out right whatever runs beside it. */
@QuarkusTest
class EditsTest {
  private static final Instant DUE = Instant.parse("2025-03-10T12:00:00Z");
  private static final Instant EARLY = DUE.minus(Duration.ofHours(2));
  private static final Instant LATE = DUE.plus(Duration.ofHours(2));

  @Inject Fixtures fixtures;
  @Inject Races races;
  @Inject Sql sql;
  @Inject Assignments assignments;
  @Inject Adjustments adjustments;
  @Inject Problems problems;
  @Inject Submissions submissions;
  @Inject Grades grades;

  /** Two exercises by themselves and a pool of two, open late for a month. */
  private final class Homework {
    final List<String> ids =
        Stream.generate(() -> fixtures.exercise(Fixtures.ENDS_IN_A)).limit(4).toList();
    final Classroom room = fixtures.classroom(ids.get(0));
    String title = "Homework";
    List<String> alone = ids.subList(0, 2);
    double points = 10;
    int choose = 1;
    Instant due = DUE;
    int penalty = 50;
    int attempts = 100;
    String scoring = "best";

    Homework() {
      save();
    }

    void save() {
      assignments.change(
          room.instructor(),
          room.assignmentId(),
          new Plan(
              title,
              alone,
              Map.of(ids.get(0), points),
              List.of(new Plan.PoolPlan(ids.subList(2, 4), choose, 5.0, false)),
              true,
              null,
              due.toString(),
              DUE.plus(Duration.ofDays(30)).toString(),
              penalty,
              attempts,
              scoring,
              null,
              null,
              null));
    }

    void submit(User student, int exercise, String answer, Instant arrived) {
      submissions.submit(
          student,
          problems.of(student, room.assignmentId()).get(exercise).id(),
          answer,
          null,
          arrived);
    }

    Double pointsOf(User student) {
      return problems.assignment(student, room.assignmentId()).points();
    }
  }

  private static final List<Consumer<Homework>> EDITS =
      List.of(
          work -> work.title = "Renamed",
          work -> work.points = 20,
          work -> work.choose = 2,
          work -> work.penalty = 25,
          work -> work.scoring = "last",
          work -> work.due = LATE.plusSeconds(60),
          work -> work.due = EARLY.minusSeconds(60),
          work -> work.alone = work.ids.subList(0, 1),
          work -> work.penalty = 0);

  @Test
  void anEditTakesAsManyStatementsForManyStudentsAsForFew() {
    List<Integer> few = statementsOfEachEdit(2);
    assertEquals(few, statementsOfEachEdit(12));
    assertTrue(few.get(0) > 0 && few.get(0) < few.get(1), few::toString);
  }

  private List<Integer> statementsOfEachEdit(int students) {
    Homework work = new Homework();
    for (int i = 0; i < students; i++) {
      User student = fixtures.member(work.room.courseId(), Role.STUDENT);
      work.submit(student, 0, Fixtures.RIGHT, EARLY);
      work.submit(student, 0, Fixtures.WRONG, LATE);
      work.submit(student, 2, Fixtures.RIGHT, LATE);
      work.submit(student, 3, Fixtures.RIGHT, EARLY);
    }
    List<Integer> counts = new ArrayList<>();
    for (Consumer<Homework> edit : EDITS) {
      edit.accept(work);
      counts.add(Statements.sentBy(work::save));
      long id = work.room.assignmentId();
      assertEquals(
          List.of(),
          QuarkusTransaction.requiringNew().call(() -> grades.recompute(id, grades.lockAll(id))),
          "working every grade out afresh moved some, after edit " + counts.size());
    }
    assertEquals(
        List.of((double) students),
        sql.list(
            Double.class,
            "select distinct count(*) from audit_entry where assignment_id = ? group by at",
            work.room.assignmentId()));
    return counts;
  }

  @Test
  void answersAreStoredWhileAnEditThatMovesNoGradeIsUnderWay() {
    Homework work = new Homework();
    User student = work.room.student();
    work.submit(student, 0, Fixtures.WRONG, EARLY);
    work.title = "Renamed";
    work.attempts = 50;
    work.alone = List.of(work.ids.get(1), work.ids.get(0));
    races.pass(
        work::save,
        () -> {
          work.submit(student, 0, Fixtures.RIGHT, EARLY);
          work.submit(student, 1, Fixtures.RIGHT, EARLY);
        });
    assertEquals(20, work.pointsOf(student));
  }

  @Test
  void anAnswerThatWasGradedOnTheOldTermsCountsOnTheNew() {
    Homework work = new Homework();
    User student = work.room.student();
    work.submit(student, 0, "start: p\n", EARLY);
    work.penalty = 20;
    races.overlap(work::save, () -> work.submit(student, 0, Fixtures.RIGHT, LATE));
    assertEquals(8, work.pointsOf(student));
    work.points = 30;
    races.overlap(work::save, () -> work.submit(student, 1, Fixtures.RIGHT, EARLY));
    assertEquals(34, work.pointsOf(student));
  }

  @Test
  void aStudentsFirstGradeFollowsAnEditThatOverlapsIt() {
    Homework work = new Homework();
    Classroom room = work.room;
    long item = assignments.entries(room.instructor(), room.assignmentId()).get(0).item().id;
    User other = fixtures.member(room.courseId(), Role.STUDENT);
    work.points = 20;
    races.overlap(
        () -> adjustments.override(room.instructor(), item, room.student().id(), 5.0, ""),
        work::save);
    assertEquals(10, work.pointsOf(room.student()));
    work.points = 40;
    races.overlap(
        work::save, () -> adjustments.override(room.instructor(), item, other.id(), 5.0, ""));
    assertEquals(5, work.pointsOf(other));
  }
}
