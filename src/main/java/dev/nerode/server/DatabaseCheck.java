package dev.nerode.server;

import dev.nerode.store.Sql;
import jakarta.inject.Singleton;
import jakarta.persistence.PersistenceException;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Ready means that the database takes writes. Anyone may ask, so the answer gives no reason. */
@Readiness
@Singleton
final class DatabaseCheck implements HealthCheck {
  private final Sql sql;

  DatabaseCheck(Sql sql) {
    this.sql = sql;
  }

  @Override
  public HealthCheckResponse call() {
    return HealthCheckResponse.named("database").status(takesWrites()).build();
  }

  private boolean takesWrites() {
    try {
      return sql.exists("select where current_setting('transaction_read_only') = 'off'");
    } catch (PersistenceException away) {
      return false;
    }
  }
}
