package dev.nerode.server;

import static org.awaitility.Awaitility.await;

import io.agroal.api.AgroalDataSource;
import io.quarkus.arc.Arc;
import io.restassured.RestAssured;
import java.sql.SQLException;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;

/** Shuts the server of the {@code @QuarkusTest}s out of its database for a while. */
public final class Outage {
  private Outage() {}

  /** Returns once the server has its database back. */
  public static <T> T during(Supplier<T> work) {
    admit(false);
    try {
      return work.get();
    } finally {
      // The pool makes its new connections after this, on the same thread.
      Arc.container()
          .instance(AgroalDataSource.class)
          .get()
          .flush(AgroalDataSource.FlushMode.GRACEFUL);
      admit(true);
      // Background jobs may have failed meanwhile.
      await()
          .dontCatchUncaughtExceptions()
          .until(() -> RestAssured.get("/q/health/ready").statusCode() == 200);
    }
  }

  private static void admit(boolean admitted) {
    Config config = ConfigProvider.getConfig();
    Database other =
        new Database(
            config
                .getValue("quarkus.datasource.jdbc.url", String.class)
                .replaceFirst("/postgres\\b", "/template1"),
            config.getValue("quarkus.datasource.username", String.class),
            config.getValue("quarkus.datasource.password", String.class));
    try {
      Databases.shutOut(other, "postgres", !admitted);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }
}
