package dev.nerode.server;

import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.restassured.common.mapper.TypeRef;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Students who keep submitting while something breaks. As the page does, each sends an answer again
 * under the same key until it is acknowledged; every request goes to the next server in turn.
 */
final class Crowd implements AutoCloseable {
  record Student(String token, long problem, String given) {
    String submissions() {
      return "/problems/" + problem + "/submissions";
    }
  }

  private static final int TABS_EACH = 2;
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<Future<?>> tabs = new ArrayList<>();
  private final List<Student> students;
  private final List<ServerProcess> servers;
  private final String name = UUID.randomUUID().toString();
  private final Map<Long, String> acknowledged = new ConcurrentHashMap<>();
  private final List<HttpResponse<String>> refusals = new CopyOnWriteArrayList<>();
  private final AtomicInteger requests = new AtomicInteger();
  private volatile boolean finishing;

  Crowd(List<Student> students, ServerProcess... servers) {
    this.students = students;
    this.servers = List.of(servers);
    for (Student student : students) {
      for (int tab = 0; tab < TABS_EACH; tab++) {
        tabs.add(threads.submit(() -> keepSubmitting(student)));
      }
    }
  }

  /** Waits until a good many more answers have been acknowledged. */
  void awaitProgress() {
    int enough = acknowledged.size() + 40;
    await().atMost(PATIENCE).until(() -> acknowledged.size() >= enough);
  }

  List<HttpResponse<String>> refusals() {
    return refusals;
  }

  /** Stops, and checks that what was acknowledged is stored, once, and that nothing else is. */
  void assertNothingLost(ServerProcess server) throws InterruptedException, ExecutionException {
    finishing = true;
    for (Future<?> tab : tabs) {
      tab.get();
    }
    Map<Long, String> stored = new HashMap<>();
    for (Student student : students) {
      List<Map<String, Object>> history = history(server, student);
      for (Map<String, Object> row : history) {
        if (row.get("answer") instanceof String answer && answer.contains(name)) {
          stored.put(((Number) row.get("id")).longValue(), answer);
        }
      }
      int attempts =
          server.api(student.token()).get("/problems/" + student.problem()).path("attempts");
      assertEquals(history.size(), attempts);
    }
    assertEquals(acknowledged, stored);
    assertEquals(
        List.of(),
        refusals.stream().filter(r -> r.statusCode() != 503).map(HttpResponse::body).toList());
  }

  static HttpResponse<String> submit(
      ServerProcess server, Student student, String answer, String key)
      throws IOException, InterruptedException {
    return HTTP.send(
        HttpRequest.newBuilder(URI.create(server.url() + "/api/v1" + student.submissions()))
            .header("Authorization", "Bearer " + student.token())
            .header("Content-Type", "application/json")
            .header("Idempotency-Key", key)
            .timeout(PATIENCE)
            .POST(
                HttpRequest.BodyPublishers.ofString(
                    JSON.writeValueAsString(Map.of("answer", answer))))
            .build(),
        HttpResponse.BodyHandlers.ofString());
  }

  @Override
  public void close() {
    finishing = true;
    threads.shutdownNow();
  }

  private Void keepSubmitting(Student student) throws IOException, InterruptedException {
    for (int sent = 0; !finishing; sent++) {
      String key = UUID.randomUUID().toString();
      // Two answers of different worth, so that the grade keeps changing.
      String machine =
          sent % 3 == 0 ? student.given() : student.given().replaceFirst("accept:.*\n", "");
      String answer = "# " + name + " " + key + "\n" + machine;
      JsonNode result = JSON.readTree(insist(student, answer, key));
      acknowledged.put(result.get("id").asLong(), answer);
    }
    return null;
  }

  private String insist(Student student, String answer, String key) throws InterruptedException {
    Instant limit = Instant.now().plus(PATIENCE);
    IOException unreachable = null;
    while (Instant.now().isBefore(limit)) {
      ServerProcess server = servers.get(requests.incrementAndGet() % servers.size());
      try {
        HttpResponse<String> response = submit(server, student, answer, key);
        if (response.statusCode() == 201) {
          return response.body();
        }
        refusals.add(response);
      } catch (IOException e) {
        unreachable = e;
      }
      Thread.sleep(100);
    }
    throw new AssertionError("an answer was never acknowledged", unreachable);
  }

  private static List<Map<String, Object>> history(ServerProcess server, Student student) {
    List<Map<String, Object>> all = new ArrayList<>();
    for (int page = 1; ; page++) {
      List<Map<String, Object>> rows =
          server
              .api(student.token())
              .get(student.submissions() + "?page=" + page)
              .as(new TypeRef<List<Map<String, Object>>>() {});
      if (rows.isEmpty()) {
        return all;
      }
      all.addAll(rows);
    }
  }
}
