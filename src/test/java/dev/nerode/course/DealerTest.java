package dev.nerode.course;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.nerode.server.Fixtures;
import dev.nerode.server.Fixtures.Classroom;
import dev.nerode.store.Refusal;
import dev.nerode.store.Sql;
import dev.nerode.text.Voice;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DealerTest {
  private static final int STUDENTS = 12;

  @Inject Fixtures fixtures;
  @Inject Problems problems;
  @Inject Submissions submissions;
  @Inject Sql sql;

  @Test
  void classmatesWhoOpenAnAssignmentAtOnceAllGetDifferentVariants() {
    Classroom room = fixtures.classroom("regular/minimize-dfa");
    ExecutorService threads = Executors.newFixedThreadPool(STUDENTS);
    List<CompletableFuture<Optional<String>>> dealt =
        Stream.generate(() -> fixtures.member(room.courseId(), Role.STUDENT))
            .limit(STUDENTS)
            .map(
                student ->
                    CompletableFuture.supplyAsync(
                        () ->
                            problems
                                .of(student, room.assignmentId())
                                .get(0)
                                .variant()
                                .givenText(Voice.ENGLISH),
                        threads))
            .toList();
    threads.shutdown();
    assertEquals(STUDENTS, dealt.stream().map(CompletableFuture::join).distinct().count());
  }

  @Test
  void aNewVariantKeepsTheScoreAndClosesTheOldOne() {
    Classroom room = fixtures.classroom("regular/minimize-dfa");
    sql.update("update assignment set redraw = true where id = ?", room.assignmentId());
    ProblemView first = problems.of(room.student(), room.assignmentId()).get(0);
    String solution = first.variant().solution().in(Voice.ENGLISH);
    submissions.submit(room.student(), first.id(), solution, null, Instant.now());

    ProblemView second = problems.redraw(room.student(), first.id());

    assertNotEquals(first.variant().fingerprint(), second.variant().fingerprint());
    assertEquals(List.of(1, 1.0), List.of(second.standing().attempts(), second.standing().score()));
    assertEquals(
        "replaced",
        assertThrows(
                Refusal.class,
                () -> submissions.submit(room.student(), first.id(), solution, null, Instant.now()))
            .code());
  }
}
