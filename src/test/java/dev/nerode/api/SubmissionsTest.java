package dev.nerode.api;

import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.nerode.account.User;
import dev.nerode.notation.Limits;
import dev.nerode.server.Fixtures;
import dev.nerode.server.Fixtures.Classroom;
import dev.nerode.store.Sql;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SubmissionsTest {
  @Inject Fixtures fixtures;
  @Inject Sql sql;

  @Test
  void aWrongAnswerIsStoredWithItsCounterexampleAndReadBackInSpanish() {
    Classroom room = fixtures.classroom();
    long problem = fixtures.problem(room.student(), room.assignmentId());

    Response sent = submit(room.student(), problem, Fixtures.WRONG, "");
    sent.then()
        .statusCode(201)
        .body("verdict", equalTo("incorrect"))
        .body("certainty", equalTo("proved"))
        .body("counterexamples[0].word", equalTo("ba"));

    assertEquals(
        List.of("ba"),
        sql.list(
            String.class,
            "select word from counterexample c join grading g on g.id = c.grading_id where g.submission_id = ?",
            sent.jsonPath().getLong("id")));
    fixtures
        .api(room.student())
        .header("Accept-Language", "es-MX")
        .get("/api/v1/problems/" + problem + "/submissions")
        .then()
        .body("", hasSize(1))
        .body("[0].answer", equalTo(Fixtures.WRONG))
        .body("[0].feedback[0].message", containsString("rechaza"));
  }

  @Test
  void theAttemptLimitHoldsUnderParallelRequests() {
    Classroom room = fixtures.classroom();
    sql.update("update assignment set max_attempts = 3 where id = ?", room.assignmentId());
    long problem = fixtures.problem(room.student(), room.assignmentId());

    submit(room.student(), problem, "no machine \0 ->", "")
        .then()
        .statusCode(201)
        .body("verdict", equalTo("invalid"));
    List<Integer> statuses =
        inParallel(() -> submit(room.student(), problem, Fixtures.WRONG, "").statusCode());

    assertEquals(3, Collections.frequency(statuses, 201));
    assertEquals(9, Collections.frequency(statuses, 409));
  }

  @Test
  void aRepeatedKeyCountsOnceEvenAfterTheLastAttempt() {
    Classroom room = fixtures.classroom();
    sql.update("update assignment set max_attempts = 1 where id = ?", room.assignmentId());
    long problem = fixtures.problem(room.student(), room.assignmentId());

    List<Long> ids =
        inParallel(
            () -> submit(room.student(), problem, Fixtures.RIGHT, "one").jsonPath().getLong("id"));

    assertEquals(1, Set.copyOf(ids).size());
    submit(room.student(), problem, Fixtures.WRONG, "one")
        .then()
        .statusCode(409)
        .body("code", equalTo("key-reused"));
    fixtures
        .api(room.student())
        .get("/api/v1/assignments")
        .then()
        .body("[0].points", equalTo(10f))
        .body("[0].solved", equalTo(1));
  }

  @Test
  void anAnswerPastTheSizeLimitIsInvalidAndOnlyItsStartIsKept() {
    Classroom room = fixtures.classroom();
    String oversized = Fixtures.RIGHT + " ".repeat(Limits.BYTES.most());
    Response sent =
        submit(
            room.student(), fixtures.problem(room.student(), room.assignmentId()), oversized, "");
    sent.then()
        .statusCode(201)
        .body("verdict", equalTo("invalid"))
        .body("feedback[0].code", equalTo("too-large"));
    assertEquals(1, sent.asString().length() / 2_000);
  }

  @Test
  void aProblemThatIsFullOfLongAnswersStillTakesShortOnes() {
    Classroom room = fixtures.classroom();
    long problem = fixtures.problem(room.student(), room.assignmentId());
    sql.update(
        "insert into submission (problem_id, answer, received_at) values (?, repeat('x', 33000000), now())",
        problem);
    submit(room.student(), problem, Fixtures.RIGHT + " ".repeat(60_000), "")
        .then()
        .statusCode(409)
        .body("code", equalTo("no-room"));
    submit(room.student(), problem, Fixtures.RIGHT, "").then().body("verdict", equalTo("correct"));
  }

  @Test
  void parallelFirstVisitsDealOneProblem() {
    Classroom room = fixtures.classroom();
    assertEquals(
        1,
        Set.copyOf(inParallel(() -> fixtures.problem(room.student(), room.assignmentId()))).size());
  }

  @Test
  void badBodiesGetAProblemThatNamesTheCause() {
    Classroom room = fixtures.classroom();
    String path =
        "/api/v1/problems/"
            + fixtures.problem(room.student(), room.assignmentId())
            + "/submissions";
    Map.of(
            "",
            "missing",
            "{}",
            "missing",
            "{\"answer\":",
            "bad-json",
            "[1]",
            "bad-json",
            "{\"answer\":[]}",
            "bad-field",
            "{\"anser\":\"x\"}",
            "unknown-field")
        .forEach(
            (body, code) ->
                fixtures
                    .api(room.student())
                    .body(body)
                    .post(path)
                    .then()
                    .statusCode(400)
                    .contentType("application/problem+json")
                    .body("code", equalTo(code)));
    fixtures
        .api(room.student())
        .get("/api/v1/problems/x/submissions")
        .then()
        .statusCode(404)
        .contentType("application/problem+json");
    fixtures
        .api(room.student())
        .get("/api/v1/nothing")
        .then()
        .statusCode(404)
        .contentType("application/problem+json");
  }

  private Response submit(User student, long problem, String answer, String key) {
    return fixtures
        .api(student)
        .header("Idempotency-Key", key)
        .body(Map.of("answer", answer))
        .post("/api/v1/problems/" + problem + "/submissions");
  }

  private static <T> List<T> inParallel(Supplier<T> call) {
    ExecutorService threads = Executors.newFixedThreadPool(12);
    try {
      List<CompletableFuture<T>> calls =
          Stream.generate(() -> CompletableFuture.supplyAsync(call, threads)).limit(12).toList();
      return calls.stream().map(CompletableFuture::join).toList();
    } finally {
      threads.shutdown();
    }
  }
}
