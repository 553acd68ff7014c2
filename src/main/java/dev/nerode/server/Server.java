package dev.nerode.server;

import io.quarkus.runtime.Quarkus;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicInteger;

/** Runs the server until it is stopped. */
public final class Server {
  private Server() {}

  /**
   * Serves, and returns the exit code: 2 if a setting or the database is at fault.
   *
   * @param demo whether to add the sample course
   */
  public static int serve(boolean demo) {
    try {
      Settings settings = Settings.read(System.getenv());
      if (settings.outside().isPresent()) {
        return run(settings, reachable(settings.outside().get()), demo);
      }
      try (EmbeddedPostgres postgres = EmbeddedPostgres.start(settings.data())) {
        return run(settings, postgres.database(), demo);
      }
    } catch (CannotStart e) {
      System.err.println(e.getMessage());
      return 2;
    }
  }

  private static int run(Settings settings, Database database, boolean demo) {
    requireFreePort(settings);
    settings.properties(demo).forEach(System::setProperty);
    database.properties().forEach(System::setProperty);
    AtomicInteger exitCode = new AtomicInteger();
    Quarkus.run(Welcome.class, (code, failure) -> exitCode.set(code));
    return exitCode.get();
  }

  private static void requireFreePort(Settings settings) {
    try {
      new ServerSocket(settings.port(), 1, InetAddress.getByName(settings.host())).close();
    } catch (IOException e) {
      throw new CannotStart("server.cannot-listen", settings.host(), settings.port(), cause(e));
    }
  }

  private static Database reachable(Database database) {
    try {
      database.connect().close();
      return database;
    } catch (SQLException e) {
      throw new CannotStart("server.cannot-connect", database, cause(e));
    }
  }

  private static String cause(Exception e) {
    return String.valueOf(e.getMessage()).lines().findFirst().orElse("");
  }
}
