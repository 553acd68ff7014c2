package dev.nerode.api;

import dev.nerode.course.Terms;
import dev.nerode.server.Fixtures;
import dev.nerode.store.Sql;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class SolutionTimingTest {
  @Inject Fixtures fixtures;
  @Inject Sql sql;

  @ParameterizedTest
  @ValueSource(strings = {"AFTER_CLOSE", "WHEN_DONE"})
  void aSolutionStaysHiddenWhileAWaitingAnswerCouldStillCountAsOnTime(String solutions) {
    Fixtures.Classroom room = fixtures.classroom();
    String address =
        "/api/v1/problems/" + fixtures.problem(room.student(), room.assignmentId()) + "/solution";
    String close = "update assignment set solutions = ?, due = ? where id = ?";

    sql.update(close, solutions, Instant.now().minusSeconds(1), room.assignmentId());
    fixtures.api(room.student()).get(address).then().statusCode(403);

    sql.update(
        close,
        solutions,
        Instant.now().minus(Terms.LONGEST_WAIT).minusSeconds(1),
        room.assignmentId());
    fixtures.api(room.student()).get(address).then().statusCode(200);
  }
}
