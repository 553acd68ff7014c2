package dev.nerode.server;

import io.quarkus.runtime.Quarkus;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.sql.Connection;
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
      requireFreePort(settings);
      try (OpenDatabase open = OpenDatabase.own(settings)) {
        requireFit(open.database());
        return run(settings, open.database(), demo);
      }
    } catch (CannotStart e) {
      System.err.println(e.getMessage());
      return 2;
    }
  }

  private static int run(Settings settings, Database database, boolean demo) {
    settings.properties(demo).forEach(System::setProperty);
    database.properties().forEach(System::setProperty);
    AtomicInteger exitCode = new AtomicInteger();
    Quarkus.run(
        Welcome.class,
        (code, failure) -> {
          exitCode.set(code);
          if (failure != null) {
            Console.warn("server.failed", Console.cause(rootOf(failure)));
          }
        });
    return exitCode.get();
  }

  private static Throwable rootOf(Throwable failure) {
    return failure.getCause() == null ? failure : rootOf(failure.getCause());
  }

  private static void requireFreePort(Settings settings) {
    try {
      new ServerSocket(settings.port(), 1, InetAddress.getByName(settings.host())).close();
    } catch (IOException e) {
      throw new CannotStart(
          "server.cannot-listen", settings.host(), settings.port(), Console.cause(e));
    }
  }

  /** Says in one line what would otherwise end the migrations with a stack trace. */
  private static void requireFit(Database database) {
    try (Connection connection = database.connect()) {
      Schema schema = new Schema(connection);
      schema.requireUsable(database);
      Schema.requireKnown(schema.migrations(), database);
    } catch (SQLException e) {
      throw new CannotStart("server.cannot-connect", database, Console.cause(e));
    }
  }
}
