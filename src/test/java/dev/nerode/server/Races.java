package dev.nerode.server;

import static org.awaitility.Awaitility.await;

import dev.nerode.store.Sql;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Puts two transactions in the order that a race could. */
@Singleton
public class Races {
  @Inject Sql sql;

  /** Does the first, starts the second, and commits once the second waits for it. */
  public void overlap(Runnable first, Runnable second) {
    QuarkusTransaction.requiringNew()
        .call(
            () -> {
              first.run();
              int holder = sql.one(Integer.class, "select pg_backend_pid()");
              CompletableFuture<Void> waiting = elsewhere(second);
              await()
                  .pollInterval(Duration.ofMillis(10))
                  .until(
                      () ->
                          waiting.isDone()
                              || sql.exists(
                                  "select from pg_stat_activity where ? = any (pg_blocking_pids(pid))",
                                  holder));
              return waiting;
            })
        .join();
  }

  /** Does the second to its end while the first is not yet committed, or fails if it must wait. */
  public void pass(Runnable first, Runnable second) {
    QuarkusTransaction.requiringNew()
        .run(
            () -> {
              first.run();
              elsewhere(second).orTimeout(30, TimeUnit.SECONDS).join();
            });
  }

  private static CompletableFuture<Void> elsewhere(Runnable work) {
    return CompletableFuture.runAsync(work, task -> new Thread(task).start());
  }
}
