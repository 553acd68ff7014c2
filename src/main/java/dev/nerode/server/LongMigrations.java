package dev.nerode.server;

import io.quarkus.flyway.FlywayConfigurationCustomizer;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** Keeps migrations off the pool, whose connections give up on a statement after two minutes. */
@Singleton
final class LongMigrations implements FlywayConfigurationCustomizer {
  private final Database database;

  LongMigrations(
      @ConfigProperty(name = "quarkus.datasource.jdbc.url") String url,
      @ConfigProperty(name = "quarkus.datasource.username") Optional<String> user,
      @ConfigProperty(name = "quarkus.datasource.password") Optional<String> password) {
    database = new Database(url, user.orElse(""), password.orElse(""));
  }

  @Override
  public void customize(FluentConfiguration flyway) {
    flyway.dataSource(database.source());
  }
}
