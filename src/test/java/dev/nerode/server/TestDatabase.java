package dev.nerode.server;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;

/** The throwaway PostgreSQL of the one server that every {@code @QuarkusTest} shares. */
@QuarkusTestResource(TestDatabase.class)
public class TestDatabase implements QuarkusTestResourceLifecycleManager {
  private Path folder;
  private EmbeddedPostgres postgres;

  @Override
  public Map<String, String> start() {
    try {
      folder = Files.createTempDirectory("nerode-test");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    postgres = EmbeddedPostgres.start(folder);
    try (Connection connection = postgres.database().connect();
        Statement statement = connection.createStatement()) {
      // Nothing here outlives the tests, so they need not wait for the disk.
      statement.execute("alter database postgres set synchronous_commit = off");
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
    // An LMS sends browsers to the server's public address, so the port is chosen beforehand.
    String port = String.valueOf(ServerProcess.freePort());
    Map<String, String> settings = new HashMap<>(postgres.database().properties());
    settings.put("quarkus.http.test-port", port);
    settings.put("nerode.url", "http://localhost:" + port);
    return settings;
  }

  @Override
  public void stop() {
    postgres.close();
    try {
      Folders.delete(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
