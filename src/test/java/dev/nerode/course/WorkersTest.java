package dev.nerode.course;

import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.store.Refusal;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class WorkersTest {
  private final Workers workers = new Workers();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final CompletableFuture<String> release = new CompletableFuture<>();

  @AfterEach
  void finish() {
    release.complete("");
    threads.shutdown();
  }

  @Test
  void oneStudentsFloodIsCutOffAndDelaysNoOneElse() throws Exception {
    List<Future<String>> flood =
        IntStream.range(0, 40).mapToObj(unused -> costly("eager")).toList();
    await().until(() -> workers.load() == 40);

    Refusal refusal = assertThrows(Refusal.class, () -> workers.run("eager", budget -> "one more"));
    assertEquals(Refusal.Reason.TOO_MANY, refusal.reason());
    assertEquals("graded", workers.run("classmate", budget -> "graded"));

    release.complete("done");
    for (Future<String> waiting : flood) {
      assertEquals("done", waiting.get());
    }
    assertEquals(0, workers.load());
  }

  @Test
  void cheapWorkPassesAWholeClassOfCostlyWork() {
    List<Future<String>> costly = IntStream.range(0, 30).mapToObj(this::costly).toList();
    await().until(() -> workers.load() == 30);

    assertEquals("graded", workers.run("classmate", budget -> "graded"));
    assertTrue(costly.stream().noneMatch(Future::isDone));
  }

  @Test
  void workWithinWorkDoesNotWaitForItself() {
    assertEquals(
        "done",
        workers.runLong(
            "eager", () -> workers.runLong("eager", () -> workers.run("other", budget -> "done"))));
    assertEquals(0, workers.load());
  }

  private Future<String> costly(Object who) {
    return threads.submit(
        () ->
            workers.run(
                who,
                budget -> {
                  budget.spend(budget.left() / 2);
                  return release.join();
                }));
  }
}
