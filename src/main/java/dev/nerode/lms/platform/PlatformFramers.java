package dev.nerode.lms.platform;

import dev.nerode.http.SecurityHeaders;
import dev.nerode.store.Sql;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.persistence.PersistenceException;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Lets the registered platforms, and no other site, show our pages in a frame. */
@Singleton
final class PlatformFramers implements SecurityHeaders.Framers {
  private static final Logger LOG = Logger.getLogger(PlatformFramers.class);

  /** How soon this server learns of a change that was made on another. */
  private static final int SECONDS_BETWEEN_LOOKS = 5;

  private final Sql sql;
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private volatile List<String> origins = List.of();

  PlatformFramers(Sql sql) {
    this.sql = sql;
  }

  @Override
  public List<String> origins() {
    return origins;
  }

  synchronized void refresh() {
    try {
      origins =
          sql
              .list(
                  Platform.class,
                  "select " + Platform.COLUMNS + " from lti_platform where active order by id")
              .stream()
              .flatMap(platform -> platform.origins().stream())
              .distinct()
              .toList();
    } catch (PersistenceException databaseAway) {
      LOG.debug("The platforms that were last read may still frame us", databaseAway);
    }
  }

  void start(@Observes StartupEvent event) {
    refresh();
    var unused =
        timer.scheduleWithFixedDelay(
            this::refresh, SECONDS_BETWEEN_LOOKS, SECONDS_BETWEEN_LOOKS, TimeUnit.SECONDS);
  }

  void stop(@Observes ShutdownEvent event) {
    timer.shutdownNow();
  }
}
