package dev.nerode.server;

import dev.nerode.store.Sql;
import dev.nerode.store.internal.FullDisk;
import jakarta.inject.Singleton;
import jakarta.persistence.PersistenceException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/**
 * Ready also means that the database's disk has room. A small write would not show that, since it
 * fits in a page that is already there.
 */
@Readiness
@Singleton
final class DiskCheck implements HealthCheck {
  /** Anyone may ask, so the disk is tried no more often than this. */
  private static final Duration FRESH = Duration.ofSeconds(2);

  private final Sql sql;
  private final Optional<Path> embeddedData;
  private final AtomicReference<Instant> triedAt = new AtomicReference<>(Instant.EPOCH);
  private volatile boolean hadRoom = true;

  DiskCheck(Sql sql, @ConfigProperty(name = "nerode.embedded-data") Optional<String> embeddedData) {
    this.sql = sql;
    this.embeddedData = embeddedData.map(Path::of);
  }

  @Override
  public HealthCheckResponse call() {
    Instant now = Instant.now();
    Instant last = Objects.requireNonNull(triedAt.get());
    if (now.isAfter(last.plus(FRESH)) && triedAt.compareAndSet(last, now)) {
      hadRoom = embeddedData.map(data -> !Folders.isDiskFull(data)).orElseGet(this::takesAFile);
      if (!hadRoom) {
        FullDisk.report();
      }
    }
    return HealthCheckResponse.named("disk").status(hadRoom).build();
  }

  /**
   * An outside database's disk is out of sight, so PostgreSQL is given a megabyte to hold and no
   * memory for it. That needs no rights and leaves nothing. Other faults are {@link
   * DatabaseCheck}'s.
   */
  private boolean takesAFile() {
    try {
      sql.update(
          """
          do $$ begin
            set local work_mem = '64kB';
            perform count(*) from unnest(array_fill(repeat('x', 1000), array[1000]));
          end $$""");
      return true;
    } catch (PersistenceException failure) {
      return !(failure.getCause() instanceof SQLException cause && FullDisk.caused(cause));
    }
  }
}
