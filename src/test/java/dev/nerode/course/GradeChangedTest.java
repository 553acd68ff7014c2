package dev.nerode.course;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.nerode.account.User;
import dev.nerode.server.Fixtures;
import dev.nerode.server.Fixtures.Classroom;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

@QuarkusTest
class GradeChangedTest {
  @Singleton
  static class Listener {
    final List<GradeChanged> heard = new CopyOnWriteArrayList<>();
    volatile long failingFor;

    void on(@Observes GradeChanged change) {
      if (change.accountId() == failingFor) {
        throw new IllegalStateException("the observer failed");
      }
      heard.add(change);
    }
  }

  @Inject Fixtures fixtures;
  @Inject Submissions submissions;
  @Inject History history;
  @Inject Listener listener;

  @Test
  void itIsFiredOnceForAChangeAndInTheTransactionThatStoresTheAnswer() {
    Classroom room = fixtures.classroom();
    User student = room.student();
    long problem = fixtures.problem(student, room.assignmentId());
    Runnable submit =
        () -> submissions.submit(student, problem, Fixtures.RIGHT, null, Instant.now());

    listener.failingFor = student.id();
    assertThrows(IllegalStateException.class, submit::run);
    assertEquals(List.of(), history.of(student, problem, 1));

    listener.failingFor = 0;
    submit.run();
    submit.run();
    assertEquals(
        List.of(new GradeChanged(room.assignmentId(), student.id(), 10.0, 10)),
        listener.heard.stream()
            .filter(change -> change.assignmentId() == room.assignmentId())
            .toList());
  }
}
