package dev.nerode.server;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * A real PostgreSQL on a folder of ours: durable, on loopback only, and behind a generated
 * password. It is started again if it dies, and stops when this process does, however that ends.
 */
public final class EmbeddedPostgres implements AutoCloseable {
  private static final int LAUNCHES = 10;
  private static final int PAUSE_MILLIS = 50;
  private static final int STOP_SECONDS = 30;

  private final FileChannel lock;
  private final Cluster cluster;
  private final int port;
  private final Database database;
  private final CountDownLatch stopped = new CountDownLatch(1);
  private volatile boolean closing;
  private volatile Running running;

  /** PostgreSQL, and a shell that asks it to stop once our end of the shell's input closes. */
  private record Running(Process postgres, Process minder) {}

  private EmbeddedPostgres(FileChannel lock, Path data) throws IOException, InterruptedException {
    this.lock = lock;
    cluster = new Cluster(data);
    stopLeftOver(cluster);
    cluster.prepare();
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    database = cluster.at(port);
    running = launch();
  }

  /** Starts the database in that folder, creating it if need be, or throws {@link CannotStart}. */
  public static EmbeddedPostgres start(Path data) {
    if (System.getProperty("os.name").startsWith("Windows")) {
      throw new CannotStart("server.no-binaries", "Windows");
    }
    try {
      FileChannel lock = lock(Folders.createPrivate(data));
      try {
        EmbeddedPostgres postgres = new EmbeddedPostgres(lock, data);
        Thread keeper = new Thread(postgres::keepRunning, "postgres-keeper");
        keeper.setDaemon(true);
        keeper.start();
        Runtime.getRuntime().addShutdownHook(new Thread(postgres::awaitStop, "postgres-stop"));
        return postgres;
      } catch (IOException | InterruptedException | RuntimeException e) {
        lock.close();
        throw e;
      }
    } catch (IOException | InterruptedException e) {
      throw new CannotStart("server.bad-data", data, Console.cause(e));
    }
  }

  /** The database in that folder if it is running, and empty if it is there but stopped. */
  static Optional<Database> inUse(Path data) {
    Path password = data.resolve("password");
    if (!Files.exists(password)) {
      throw new CannotStart("server.nothing-stored", data);
    }
    try {
      // Root would hand the files over to nobody, and the server's own user could not start again.
      if (new UnixSystem().getUid() == 0 && !Files.getAttribute(password, "unix:uid").equals(0)) {
        throw new CannotStart("server.run-as-owner", data, Files.getOwner(password).getName());
      }
      Cluster cluster = new Cluster(data);
      Optional<Integer> port = cluster.port();
      return port.isPresent() ? Optional.of(cluster.at(port.get())) : Optional.empty();
    } catch (IOException e) {
      throw new CannotStart("server.bad-data", data, Console.cause(e));
    }
  }

  public Database database() {
    return database;
  }

  @Override
  public void close() {
    closing = true;
    try (lock) {
      running.minder().getOutputStream().close();
      awaitStop();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The system releases this lock when the process ends, even by {@code kill -9}. */
  private static FileChannel lock(Path data) throws IOException {
    FileChannel channel =
        FileChannel.open(data.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      if (channel.tryLock() != null) {
        return channel;
      }
    } catch (OverlappingFileLockException heldHere) {
      throw new CannotStart("server.data-in-use", data);
    }
    channel.close();
    throw new CannotStart("server.data-in-use", data);
  }

  private static void stopLeftOver(Cluster cluster) throws IOException, InterruptedException {
    Optional<ProcessHandle> leftOver = cluster.leftOver();
    if (leftOver.isPresent()) {
      minderOf(leftOver.get().pid()).getOutputStream().close();
      for (int waited = 0; cluster.leftOver().isPresent(); waited += PAUSE_MILLIS) {
        if (waited > STOP_SECONDS * 1000) {
          leftOver.get().destroyForcibly();
        }
        Thread.sleep(PAUSE_MILLIS);
      }
    }
  }

  /** SIGINT is PostgreSQL's fast, clean shutdown, and Java cannot send it. */
  private static Process minderOf(long pid) throws IOException {
    return new ProcessBuilder("/bin/sh", "-c", "trap '' INT TERM HUP; read _; kill -INT " + pid)
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  /** Tries several times, since the children of a killed PostgreSQL take a moment to go. */
  private Running launch() throws IOException, InterruptedException {
    for (int attempt = 1; attempt <= LAUNCHES; attempt++) {
      Process postgres = cluster.launch(port);
      Process minder = minderOf(postgres.pid());
      while (postgres.isAlive()) {
        if (answers()) {
          return new Running(postgres, minder);
        }
        Thread.sleep(PAUSE_MILLIS);
      }
      minder.destroyForcibly();
      Thread.sleep((long) attempt * PAUSE_MILLIS);
    }
    throw cluster.failure();
  }

  private boolean answers() {
    try {
      database.connect().close();
      return true;
    } catch (SQLException e) {
      if ("28P01".equals(e.getSQLState())) {
        throw new CannotStart("server.wrong-password");
      }
      return false;
    }
  }

  private void keepRunning() {
    try {
      while (true) {
        if (closing) {
          running.minder().getOutputStream().close();
        }
        running.postgres().waitFor();
        running.minder().destroyForcibly();
        if (closing) {
          return;
        }
        Console.say("server.postgres-restarting");
        relaunch();
      }
    } catch (IOException | InterruptedException e) {
      System.err.println(e);
    } finally {
      stopped.countDown();
    }
  }

  private void relaunch() throws InterruptedException {
    try {
      running = launch();
    } catch (IOException | CannotStart e) {
      System.err.println(e.getMessage());
      TimeUnit.SECONDS.sleep(5);
    }
  }

  private void awaitStop() {
    try {
      stopped.await(STOP_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
