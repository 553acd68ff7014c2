package dev.nerode.http;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.health.api.AsyncHealthCheck;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;
import org.jboss.logging.Logger;

/**
 * Alive means that the threads which serve requests still take up new work. Each second they are
 * handed a task that does nothing. A busy pool runs those late, and one that waits for the database
 * gives up within seconds; only a stuck one runs none.
 */
@Liveness
@Singleton
final class ThreadsCheck implements AsyncHealthCheck {
  private static final Logger LOG = Logger.getLogger(ThreadsCheck.class);
  private static final int PROBE_MILLIS = 1_000;

  private final long mostUnanswered;

  /** Counted, not timed, so that a machine that was asleep does not look stuck. */
  private final AtomicInteger unanswered = new AtomicInteger();

  ThreadsCheck(@ConfigProperty(name = "nerode.stuck-after") Duration stuckAfter) {
    this.mostUnanswered = stuckAfter.toMillis() / PROBE_MILLIS;
  }

  void start(@Observes StartupEvent event, Vertx vertx, ExecutorService pool) {
    vertx.setPeriodic(
        PROBE_MILLIS,
        timer -> {
          if (unanswered.incrementAndGet() == mostUnanswered + 1) {
            LOG.errorf("No thread has taken up a request for %d seconds", mostUnanswered);
          }
          pool.execute(() -> unanswered.set(0));
        });
  }

  @Override
  public Uni<HealthCheckResponse> call() {
    return Uni.createFrom()
        .item(
            HealthCheckResponse.named("threads")
                .status(unanswered.get() <= mostUnanswered)
                .build());
  }
}
