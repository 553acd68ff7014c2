package dev.nerode.server.roles;

import io.agroal.api.AgroalPoolInterceptor;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.postgresql.PGConnection;

/** Notes where a thread that serves requests takes a connection while it holds another. */
@Singleton
class SecondConnections implements AgroalPoolInterceptor {
  private final Map<PGConnection, Thread> holders = new ConcurrentHashMap<>();
  private final List<String> places = new CopyOnWriteArrayList<>();
  private volatile boolean watching;

  /** Not before: a connection that another test has broken is never handed back. */
  void watch() {
    watching = true;
  }

  /** Ends the watch. */
  List<String> takenAt() {
    watching = false;
    return places.stream().distinct().toList();
  }

  @Override
  public void onConnectionAcquire(Connection connection) {
    if (!watching) {
      return;
    }
    Thread thread = Thread.currentThread();
    if (thread.getName().startsWith("executor-thread") && holders.containsValue(thread)) {
      places.add(
          Stream.of(thread.getStackTrace())
              .map(String::valueOf)
              .filter(frame -> frame.contains("dev.nerode"))
              .collect(Collectors.joining("\n")));
    }
    holders.put(physical(connection), thread);
  }

  @Override
  public void onConnectionReturn(Connection connection) {
    if (watching) {
      holders.remove(physical(connection));
    }
  }

  private static PGConnection physical(Connection connection) {
    try {
      return connection.unwrap(PGConnection.class);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }
}
