package dev.nerode.course;

import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.course.Gradings.Graded;
import dev.nerode.exercise.Result;
import dev.nerode.server.Fixtures;
import dev.nerode.store.Sql;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The one-statement store must give way to whatever happened while the answer was being graded. */
@QuarkusTest
class GradingsTest {
  @Inject Fixtures fixtures;
  @Inject Sql sql;
  @Inject Gradings gradings;
  @Inject Grades grades;
  @Inject Submissions submissions;

  private Fixtures.Classroom room;
  private long problem;

  @BeforeEach
  void makeAFirstAttempt() {
    room = fixtures.classroom();
    problem = fixtures.problem(room.student(), room.assignmentId());
    submissions.submit(room.student(), problem, Fixtures.WRONG, "first", Instant.now());
  }

  @Test
  void ofTwoAnswersThatReadTheSameStandingOneIsStored() {
    Seat seat = seat();
    assertTrue(store(seat, "second").isPresent());
    assertEquals(Optional.empty(), store(seat, "third"));
    assertAttempts(2);
  }

  @Test
  void aUsedKeyStoresNothing() {
    assertEquals(Optional.empty(), store(seat(), "first"));
    assertAttempts(1);
  }

  @Test
  void itWaitsForWhoeverHoldsTheGradeAndThenSeesTheirChange() {
    Seat seat = seat();
    CompletableFuture<Optional<Long>> stored =
        QuarkusTransaction.requiringNew()
            .call(
                () -> {
                  grades.lockAll(room.assignmentId());
                  int holder = sql.one(Integer.class, "select pg_backend_pid()");
                  var waiting = CompletableFuture.supplyAsync(() -> store(seat, "second"));
                  await()
                      .until(
                          () ->
                              sql.exists(
                                  "select from pg_stat_activity where ? = any (pg_blocking_pids(pid))",
                                  holder));
                  grades.recompute(room.assignmentId(), room.student().id());
                  return waiting;
                });
    assertEquals(Optional.empty(), stored.join());
    assertAttempts(1);
  }

  private Seat seat() {
    return Seat.own(sql, room.student(), problem);
  }

  private Optional<Long> store(Seat seat, String key) {
    Result result = Result.correct();
    Instant now = Instant.now();
    return gradings.firstIfUnchanged(
        seat,
        new Graded(Fixtures.RIGHT, now, key, result, StoredResult.of(result, seat.notation())),
        seat.standing().with(result.verdict(), 1, null, now, seat.terms()));
  }

  private void assertAttempts(int attempts) {
    assertEquals(attempts, seat().standing().attempts());
    assertEquals(
        attempts,
        sql.one(Integer.class, "select count(*) from submission where problem_id = ?", problem));
  }
}
