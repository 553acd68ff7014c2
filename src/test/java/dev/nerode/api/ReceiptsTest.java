package dev.nerode.api;

import static dev.nerode.server.Fixtures.RIGHT;
import static dev.nerode.server.Fixtures.WRONG;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.equalTo;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.account.Credential.Purpose;
import dev.nerode.account.Credentials;
import dev.nerode.account.User;
import dev.nerode.course.Role;
import dev.nerode.course.Workers;
import dev.nerode.server.Fixtures;
import dev.nerode.server.Outage;
import dev.nerode.store.Secrets;
import dev.nerode.store.Sql;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Answers that reach the server in time, while it cannot take them. */
@QuarkusTest
class ReceiptsTest {
  @Inject Fixtures fixtures;
  @Inject Credentials credentials;
  @Inject Workers workers;
  @Inject Sql sql;

  private Fixtures.Classroom room;
  private long problem;
  private String token;

  @BeforeEach
  void setAnAssignment() {
    room = fixtures.classroom();
    problem = fixtures.problem(room.student(), room.assignmentId());
    token = tokenOf(room.student());
    set("due = now() + interval '1 hour'");
  }

  @Test
  void aReceiptAloneMakesItsAnswerCountOnceAndNoOther() {
    String receipt = turnedAwayAndForgotten(RIGHT).get(0);
    User classmate = fixtures.member(room.courseId(), Role.STUDENT);
    long theirs = fixtures.problem(classmate, room.assignmentId());
    passTheDeadline();

    send(RIGHT, null).statusCode(409).body("code", equalTo("closed"));
    send(RIGHT + "\n", receipt).statusCode(409).body("code", equalTo("closed"));
    for (String forged : List.of("", "?", "abc", "A" + receipt, receipt.substring(4))) {
      send(RIGHT, forged).statusCode(409).body("code", equalTo("closed"));
    }
    send(tokenOf(classmate), theirs, RIGHT, receipt).statusCode(409);
    send(tokenOf(classmate), problem, RIGHT, receipt).statusCode(404);

    String newToken = tokenOf(room.student());
    List<CompletableFuture<Integer>> ids =
        Stream.generate(
                () ->
                    CompletableFuture.<Integer>supplyAsync(
                        () ->
                            send(newToken, problem, RIGHT, receipt)
                                .statusCode(201)
                                .body("late", equalTo(false))
                                .extract()
                                .path("id")))
            .limit(6)
            .toList();
    assertEquals(1, ids.stream().map(CompletableFuture::join).distinct().count());
    own().body("attempts", equalTo(1)).body("score", equalTo(1f));
  }

  @Test
  void aRetryWithNoReceiptCountsByItsFirstArrivalAndHasNoPenalty() {
    Outage.during(() -> send(RIGHT, null).statusCode(503).body("code", equalTo("database-away")));
    passTheDeadline();
    set("late_until = now() + interval '1 hour', late_penalty = 50");

    send(RIGHT, null).statusCode(201).body("late", equalTo(false));
    own().body("score", equalTo(1f));
    send(WRONG, null).statusCode(201).body("late", equalTo(true));
  }

  @Test
  void whatAStrangerSendsNeitherCountsNorStandsInTheWay() {
    set("max_attempts = 1");
    String classmate = tokenOf(fixtures.member(room.courseId(), Role.STUDENT));
    List<String> receipts =
        Outage.during(
            () ->
                List.of(
                    receipt(send("made up", problem, RIGHT, null)),
                    receipt(send(classmate, problem, RIGHT, null)),
                    receipt(send(WRONG, null))));
    passTheDeadline();

    send(RIGHT, receipts.get(0)).statusCode(409).body("code", equalTo("closed"));
    send(RIGHT, receipts.get(1)).statusCode(409).body("code", equalTo("closed"));
    send(WRONG, receipts.get(2)).statusCode(201);
  }

  @Test
  void anotherPersonsReceiptDoesNotEvenDateAnAnswerThatIsOnTime() {
    String classmate = tokenOf(fixtures.member(room.courseId(), Role.STUDENT));
    String receipt = Outage.during(() -> receipt(send(classmate, problem, RIGHT, null)));
    Instant after = Instant.now();

    send(RIGHT, receipt).statusCode(201);
    assertTrue(
        sql.exists(
            "select from submission where problem_id = ? and received_at >= ?", problem, after));
  }

  @Test
  void ofManyAnswersOnlyThoseCountThatHadAnAttempt() {
    set("max_attempts = 2");
    List<String> answers = List.of(WRONG, WRONG + "\n", RIGHT);
    List<String> tokens = answers.stream().map(answer -> tokenOf(room.student())).toList();
    Outage.during(
        () ->
            IntStream.range(0, 3)
                .mapToObj(n -> receipt(send(tokens.get(n), problem, answers.get(n), null)))
                .toList());
    passTheDeadline();

    send(RIGHT, null).statusCode(409).body("code", equalTo("out-of-turn"));
    send(answers.get(1), null).statusCode(201);
    send(RIGHT, null).statusCode(409).body("code", equalTo("out-of-turn"));
    send(WRONG, null).statusCode(201);
    send(RIGHT, null).statusCode(409);
    own().body("attempts", equalTo(2));
  }

  @Test
  void aReceiptKnowsItsPlaceWhenTheServerHasForgottenIt() {
    set("max_attempts = 1");
    List<String> receipts = turnedAwayAndForgotten(WRONG, RIGHT);
    passTheDeadline();

    send(RIGHT, receipts.get(1)).statusCode(409).body("code", equalTo("out-of-turn"));
    send(WRONG, receipts.get(0)).statusCode(201);
  }

  @Test
  void onceTheSolutionIsSeenNoChoiceIsLeft() {
    Outage.during(() -> List.of(receipt(send(WRONG, null)), receipt(send(RIGHT, null))));
    awaitArrivals(2);
    sql.update(
        "update arrival set arrived_at = arrived_at - interval '2 minutes' where problem_id = ?",
        problem);
    set("due = now() - interval '1 minute', solutions = 'AFTER_CLOSE'");
    fixtures.api(room.student()).get(path(problem) + "/solution").then().statusCode(200);

    send(RIGHT, null).statusCode(409).body("code", equalTo("out-of-turn"));
    send(WRONG, null).statusCode(201).body("late", equalTo(false));
  }

  @Test
  void anAnswerThatFindsTheQueueFullGetsAReceiptToo() {
    CompletableFuture<String> release = new CompletableFuture<>();
    ExecutorService threads = Executors.newCachedThreadPool();
    String receipt;
    try {
      for (int waiting = 0; waiting < 40; waiting++) {
        threads.execute(() -> workers.runLong(room.student().id(), release::join));
      }
      await().until(() -> workers.load() >= 40);
      receipt = send(RIGHT, null).statusCode(429).extract().path("receipt");
    } finally {
      release.complete("");
      threads.shutdown();
    }
    await().until(() -> workers.load() == 0);
    passTheDeadline();

    send(RIGHT, receipt).statusCode(201).body("late", equalTo(false));
  }

  @Test
  void aFormWithNoScriptComesBackWithItsAnswerAndItsReceipt() {
    RequestSpecification browser = fixtures.browser(room.student());
    String address = "/problems/" + problem;
    Document page =
        Outage.during(
            () ->
                Jsoup.parse(
                    RestAssured.given(browser)
                        .formParams("answer", RIGHT, "key", "one")
                        .post(address)
                        .then()
                        .statusCode(503)
                        .extract()
                        .asString()));
    forget(1);
    passTheDeadline();

    assertEquals(RIGHT.strip(), page.select("textarea").val());
    assertFalse(page.select("[name=csrf]").val().isEmpty());
    RestAssured.given(browser)
        .redirects()
        .follow(false)
        .formParams("answer", RIGHT, "key", "one", "receipt", page.select("[name=receipt]").val())
        .post(address);
    own().body("score", equalTo(1f));
  }

  @Test
  void aFormThatIsReloadedKeepsItsTimeByACookieUntilItIsStored() {
    RequestSpecification browser = fixtures.browser(room.student());
    String name = "nerode-receipt-" + problem;
    String address = "/problems/" + problem;
    String cookie =
        Outage.during(
            () ->
                RestAssured.given(browser)
                    .formParams("answer", RIGHT, "key", "one")
                    .post(address)
                    .cookie(name));
    forget(1);
    passTheDeadline();
    browser.cookie(name, cookie);

    RestAssured.given(browser).formParams("answer", RIGHT + "\n", "key", "one").post(address);
    assertFalse(sql.exists("select from submission where problem_id = ?", problem));
    RestAssured.given(browser)
        .redirects()
        .follow(false)
        .formParams("answer", RIGHT, "key", "one")
        .post(address)
        .then()
        .cookie(name, "");
    own().body("score", equalTo(1f));
  }

  /** As if the server had been killed before the database came back. */
  private List<String> turnedAwayAndForgotten(String... answers) {
    List<String> receipts =
        Outage.during(() -> Stream.of(answers).map(answer -> receipt(send(answer, null))).toList());
    forget(answers.length);
    return receipts;
  }

  private void forget(int arrivals) {
    awaitArrivals(arrivals);
    sql.update("delete from arrival where problem_id = ?", problem);
  }

  private void awaitArrivals(int count) {
    await()
        .until(
            () ->
                sql.one(Integer.class, "select count(*) from arrival where problem_id = ?", problem)
                    == count);
  }

  private void passTheDeadline() {
    set("due = now()");
  }

  private void set(String terms) {
    sql.update("update assignment set " + terms + " where id = ?", room.assignmentId());
  }

  private String tokenOf(User user) {
    return credentials.issue(user.id(), Purpose.TOKEN).secret();
  }

  private ValidatableResponse own() {
    return fixtures.api(room.student()).get(path(problem)).then();
  }

  private ValidatableResponse send(String answer, String receipt) {
    return send(token, problem, answer, receipt);
  }

  /** Each has a new key, so that no key is what makes a repeat count once. */
  private static ValidatableResponse send(
      String token, long problem, String answer, String receipt) {
    return RestAssured.given()
        .header("Authorization", "Bearer " + token)
        .header("Idempotency-Key", Secrets.random())
        .contentType(ContentType.JSON)
        .body(
            receipt == null
                ? Map.of("answer", answer)
                : Map.of("answer", answer, "receipt", receipt))
        .post(path(problem) + "/submissions")
        .then();
  }

  private static String receipt(ValidatableResponse refused) {
    return refused.statusCode(503).extract().path("receipt");
  }

  private static String path(long problem) {
    return "/api/v1/problems/" + problem;
  }
}
