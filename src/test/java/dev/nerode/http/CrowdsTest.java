package dev.nerode.http;

import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.nerode.server.Fixtures;
import dev.nerode.store.Secrets;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@QuarkusTest
@Timeout(120)
class CrowdsTest {
  private static final int MORE_THAN_THERE_ARE_THREADS = 900;

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  @Inject Fixtures fixtures;
  @Inject ExecutorService pool;

  /** The route is public, so it looks its caller up only once it has a thread. */
  @Test
  void aWholeClassThatAsksAtOneMomentIsServedAndTheServerStaysAlive() {
    List<String> sessions =
        Stream.generate(() -> fixtures.session(fixtures.user())).limit(90).toList();
    List<CompletableFuture<HttpResponse<Void>>> replies =
        IntStream.range(0, MORE_THAN_THERE_ARE_THREADS)
            .mapToObj(index -> read(sessions.get(index % sessions.size())))
            .toList();

    assertEquals(200, liveness());
    assertEquals(
        Map.of(200, (long) MORE_THAN_THERE_ARE_THREADS),
        replies.stream()
            .collect(
                Collectors.groupingBy(reply -> reply.join().statusCode(), Collectors.counting())));
  }

  @Test
  void livenessFailsWhileEveryThreadIsStuck() {
    CompletableFuture<Void> release = new CompletableFuture<>();
    try {
      for (int task = 0; task < MORE_THAN_THERE_ARE_THREADS; task++) {
        pool.execute(release::join);
      }
      await().atMost(Duration.ofMinutes(1)).until(() -> liveness() == 503);
    } finally {
      release.complete(null);
    }
    await().until(() -> liveness() == 200);
  }

  private CompletableFuture<HttpResponse<Void>> read(String session) {
    return http.sendAsync(
        HttpRequest.newBuilder(URI.create("http://localhost:" + RestAssured.port + "/editor/read"))
            .header("Cookie", "nerode-session=" + session)
            .header("X-CSRF-Token", Secrets.digest("csrf " + session))
            .header("Content-Type", "application/json")
            .POST(
                HttpRequest.BodyPublishers.ofString(
                    "{\"task\": \"free dfa\", \"text\": \"start: p\\np, a -> p\"}"))
            .build(),
        HttpResponse.BodyHandlers.discarding());
  }

  private static int liveness() {
    return RestAssured.get("/q/health/live").statusCode();
  }
}
