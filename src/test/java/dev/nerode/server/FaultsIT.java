package dev.nerode.server;

import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.matchesPattern;
import static org.hamcrest.Matchers.not;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.server.Crowd.Student;
import io.restassured.RestAssured;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/**
 * One class lives through every fault, first on the embedded database and then on two servers with
 * an outside one. The tests run in order, because each start of a server takes seconds.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FaultsIT {
  private static final String METRICS_TOKEN = "a-token-for-prometheus";
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private final List<String> tokens = new ArrayList<>();
  private Path folder;
  private ServerProcess first;
  private ServerProcess second;
  private EmbeddedPostgres postgres;
  private Database outside;
  private String admin;
  private String course;
  private List<Student> students;

  @BeforeAll
  void startAClass(@TempDir Path folder) throws IOException {
    this.folder = folder;
    second = new ServerProcess(folder);
    first = new ServerProcess(folder).with("NERODE_METRICS_TOKEN", METRICS_TOKEN).start();
    admin = first.token("admin", ServerProcess.ADMIN_PASSWORD);
    course = "/courses/" + post("/courses", Map.of("name", "Autómatas")).getLong("id");
    for (String name : List.of("ann", "bo", "cy", "di")) {
      post("/users", Map.of("username", name, "password", Fixtures.PASSWORD, "name", name));
      post(course + "/members", Map.of("username", name, "role", "student"));
      tokens.add(first.token(name, Fixtures.PASSWORD));
    }
    students = assign("scoring", "last");
  }

  @AfterAll
  void stop() {
    first.close();
    second.close();
    if (postgres != null) {
      postgres.close();
    }
  }

  @Test
  @Order(1)
  void aKilledPostgresGivesAClear503AndComesBackWithEveryAnswer() throws Exception {
    try (Crowd crowd = new Crowd(students, first)) {
      crowd.awaitProgress();
      postmaster().destroyForcibly();
      await().atMost(PATIENCE).until(() -> first.output().contains("Starting it again"));
      crowd.awaitProgress();
      ProcessHandle again = postmaster();
      Stream.concat(Stream.of(again), again.children())
          .toList()
          .forEach(ProcessHandle::destroyForcibly);
      crowd.awaitProgress();
      crowd.assertNothingLost(first);
      assertFalse(crowd.refusals().isEmpty());
      for (HttpResponse<String> refusal : crowd.refusals()) {
        assertTrue(refusal.body().contains("\"code\":\"database-away\""), refusal::body);
        assertTrue(refusal.headers().firstValue("Retry-After").isPresent());
      }
    }
  }

  @Test
  @Order(2)
  void aKilledServerStartsAgainWithEveryAnswer() throws Exception {
    try (Crowd crowd = new Crowd(students, first)) {
      crowd.awaitProgress();
      first.kill();
      first.start();
      crowd.awaitProgress();
      crowd.assertNothingLost(first);
    }
  }

  @Test
  @Order(3)
  void metricsNeedTheirOwnToken() {
    get(first, "/q/metrics").statusCode(401);
    RestAssured.given().auth().oauth2(admin).get(first.url() + "/q/metrics").then().statusCode(401);
    String metrics =
        RestAssured.given().auth().oauth2(METRICS_TOKEN).get(first.url() + "/q/metrics").asString();
    for (String line :
        List.of(
            "nerode_grading_seconds_count\\{kind=\"minimize\",?} [1-9].*",
            "nerode_verdicts_total\\{verdict=\"incorrect\",?} [1-9].*",
            "nerode_verdicts_total\\{verdict=\"correct\",?} 0.0",
            "nerode_grading_queue 0.0",
            "nerode_lms_backlog 0.0",
            "agroal_active_count.*",
            "jvm_memory_used_bytes.*")) {
      assertTrue(metrics.lines().anyMatch(one -> one.matches(line)), () -> line + "\n" + metrics);
    }
  }

  @Test
  @Order(4)
  void aSecondServerOnTheSameFolderIsRefusedInOneLine() throws Exception {
    assertEquals(2, second.run("serve"));
    assertEquals(
        "Another Nerode is already using %s. Stop it, or set NERODE_DATA to another folder.\n"
            .formatted(second.data()),
        second.output());
    get(first, "/q/health/ready").statusCode(200);
  }

  @Test
  @Order(5)
  void aBackupOfARunningServerMovesEverythingToAnOutsideDatabase() throws Exception {
    String backup = folder.resolve("backup.zip").toString();
    assertEquals(0, second.run("backup", backup), second::output);
    List<String> contents = Databases.contents(EmbeddedPostgres.inUse(first.data()).orElseThrow());
    String gradebook = first.api(admin).get(course + "/gradebook.csv").asString();
    first.stop();

    postgres = EmbeddedPostgres.start(folder.resolve("outside"));
    outside = Databases.create(postgres.database());
    Databases.environment(outside).forEach(first::with);
    Databases.environment(outside).forEach(second::with);
    assertEquals(0, second.run("restore", backup), second::output);
    assertEquals(contents, Databases.contents(outside));

    first.start();
    second.start();
    assertEquals(gradebook, second.api(admin).get(course + "/gradebook.csv").asString());
    get(second, "/q/metrics").statusCode(404);
  }

  @Test
  @Order(6)
  void anAttemptLimitHoldsAcrossServers() throws Exception {
    for (Student student : assign("maxAttempts", 3)) {
      List<HttpResponse<String>> replies = atOnce(student, request -> "key " + request);
      assertEquals(
          Map.of(201, 3L, 409, replies.size() - 3L),
          replies.stream()
              .collect(Collectors.groupingBy(HttpResponse::statusCode, Collectors.counting())));
      second.api(student.token()).get(student.submissions()).then().body("size()", equalTo(3));
    }
  }

  @Test
  @Order(6)
  void wrongPasswordsAddUpAcrossServers() {
    Map<String, String> guess = Map.of("username", "di", "password", "a wrong guess");
    for (int tried = 0; tried < 10; tried++) {
      (tried % 2 == 0 ? first : second)
          .api(admin)
          .body(guess)
          .post("/tokens")
          .then()
          .statusCode(401);
    }
    first.api(admin).body(guess).post("/tokens").then().statusCode(429);
    second.token("cy", Fixtures.PASSWORD);
  }

  @Test
  @Order(7)
  void aRequestThatReachesBothServersCountsOnce() throws Exception {
    Student student = assign("maxAttempts", 2).get(0);
    for (String key : List.of("first attempt", "last attempt")) {
      List<Object> ids =
          atOnce(student, request -> key).stream()
              .map(reply -> JsonPath.from(reply.body()).get("id"))
              .distinct()
              .toList();
      assertEquals(1, ids.size(), ids::toString);
    }
    second.api(student.token()).get(student.submissions()).then().body("size()", equalTo(2));
  }

  @Test
  @Order(8)
  void eachJobIsTakenByOneServer() throws Exception {
    // These regrades do not exist, so their jobs end at once. The trigger notes who takes one.
    Databases.run(
        outside,
        "create table taken (job text)",
        "create function note() returns trigger language plpgsql as 'begin insert into taken values (new.task_instance); return new; end'",
        "create trigger note after update of picked on scheduled_tasks for each row when (new.picked and new.task_name = 'regrade') execute function note()",
        """
        insert into scheduled_tasks (task_name, task_instance, execution_time, picked, version)
        select 'regrade', -n || ' PREVIEWING', now(), false, 1 from generate_series(1, 300) n""");
    String left = "select 1 from scheduled_tasks where task_name = 'regrade'";
    await().atMost(PATIENCE).until(() -> Databases.column(outside, left).isEmpty());
    assertEquals(
        Collections.nCopies(300, "1"),
        Databases.column(outside, "select count(*) from taken group by job"));
  }

  @Test
  @Order(9)
  void whileTheDatabaseIsAwayAServerIsAliveButNotReady() throws Exception {
    Databases.shutOut(postgres.database(), outside.user(), true);
    try {
      get(first, "/q/health/ready").statusCode(503).body(not(containsString(outside.user())));
      get(first, "/q/health/live").statusCode(200);
      first
          .api(admin)
          .get("/courses")
          .then()
          .statusCode(503)
          .body("code", equalTo("database-away"));
      RestAssured.given()
          .cookie("nerode-session", "any")
          .get(first.url() + "/teach")
          .then()
          .statusCode(503)
          .contentType("text/html")
          .header("Refresh", matchesPattern("\\d"))
          .body(containsString("database"));
    } finally {
      Databases.shutOut(postgres.database(), outside.user(), false);
    }
    for (ServerProcess server : List.of(first, second)) {
      await().atMost(PATIENCE).until(() -> server.api(admin).get("/courses").statusCode() == 200);
      await().atMost(PATIENCE).untilAsserted(() -> get(server, "/q/health/ready").statusCode(200));
    }
  }

  @Test
  @Order(10)
  void anAnswerThatCameInAnOutageIsOnTimeOnAnotherServerThoughTheFirstWasKilled() throws Exception {
    Student student = assign("due", Instant.now().plusSeconds(3_600).toString()).get(0);
    Map<String, String> body = new HashMap<>(Map.of("answer", student.given()));
    Databases.shutOut(postgres.database(), outside.user(), true);
    try {
      body.put(
          "receipt",
          first
              .api(student.token())
              .body(body)
              .post(student.submissions())
              .then()
              .statusCode(503)
              .extract()
              .path("receipt"));
      first.kill();
    } finally {
      Databases.shutOut(postgres.database(), outside.user(), false);
    }
    Databases.run(outside, "update assignment set due = now() where due is not null");
    first.start();

    for (ServerProcess server : List.of(second, first)) {
      server
          .api(student.token())
          .body(body)
          .post(student.submissions())
          .then()
          .statusCode(201)
          .body("late", equalTo(false));
    }
    second.api(student.token()).get(student.submissions()).then().body("size()", equalTo(1));
  }

  @Test
  @Order(11)
  void stoppingOneOfTwoServersLosesNothing() throws Exception {
    try (Crowd crowd = new Crowd(students, first, second)) {
      crowd.awaitProgress();
      first.stop();
      crowd.awaitProgress();
      crowd.assertNothingLost(second);
    }
  }

  @Test
  @Order(12)
  void aServerThatIsStoppingFinishesWhatItHasBegun() throws Exception {
    ExecutorService thread = Executors.newSingleThreadExecutor();
    try (Connection blocker = outside.connect()) {
      blocker.setAutoCommit(false);
      new Schema(blocker).run(List.of("select from grade for update"));
      Student student = students.get(0);
      Future<HttpResponse<String>> held =
          thread.submit(() -> Crowd.submit(second, student, student.given(), "held"));
      String waiting = "select 1 from pg_stat_activity where wait_event_type = 'Lock'";
      await().atMost(PATIENCE).until(() -> !Databases.column(outside, waiting).isEmpty());
      second.process().destroy();
      await().atMost(PATIENCE).during(Duration.ofSeconds(1)).until(() -> !second.isReady());
      blocker.rollback();
      assertEquals(201, held.get().statusCode());
    } finally {
      thread.shutdownNow();
    }
  }

  /** Sends one answer twelve times at once, half to each server. */
  private List<HttpResponse<String>> atOnce(Student student, IntFunction<String> key)
      throws Exception {
    List<Callable<HttpResponse<String>>> requests = new ArrayList<>();
    for (int request = 0; request < 12; request++) {
      ServerProcess server = request % 2 == 0 ? first : second;
      String itsKey = key.apply(request);
      requests.add(() -> Crowd.submit(server, student, student.given(), itsKey));
    }
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      List<HttpResponse<String>> replies = new ArrayList<>();
      for (Future<HttpResponse<String>> reply : threads.invokeAll(requests)) {
        replies.add(reply.get());
      }
      return replies;
    } finally {
      threads.shutdownNow();
    }
  }

  /** Sets a new assignment with that term, and returns everyone with their problem in it. */
  private List<Student> assign(String term, Object value) {
    Map<String, ?> plan =
        Map.of("title", "Homework", "exercises", List.of("regular/minimize-dfa"), term, value);
    String problems =
        "/assignments/" + post(course + "/assignments", plan).getLong("id") + "/problems";
    List<Student> dealt = new ArrayList<>();
    for (String token : tokens) {
      JsonPath own = first.api(token).get(problems).jsonPath();
      dealt.add(new Student(token, own.getLong("[0].id"), own.getString("[0].given")));
    }
    return dealt;
  }

  private ProcessHandle postmaster() throws IOException {
    return new Cluster(first.data()).leftOver().orElseThrow();
  }

  private JsonPath post(String path, Map<String, ?> body) {
    return first.api(admin).body(body).post(path).then().statusCode(201).extract().jsonPath();
  }

  private static ValidatableResponse get(ServerProcess server, String path) {
    return RestAssured.get(server.url() + path).then();
  }
}
