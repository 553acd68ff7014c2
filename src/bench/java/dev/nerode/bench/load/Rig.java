package dev.nerode.bench.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.nerode.account.Credential.Purpose;
import dev.nerode.server.Database;
import dev.nerode.server.EmbeddedPostgres;
import dev.nerode.store.Secrets;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A durable PostgreSQL in a new folder, and the real server on it with a heap of 512 MB. */
final class Rig implements AutoCloseable {
  static final String ADMIN_PASSWORD = Secrets.random();

  private final Path folder = Files.createTempDirectory("nerode-load");
  private final EmbeddedPostgres postgres = EmbeddedPostgres.start(folder.resolve("data"));
  private final Database database = postgres.database();
  private final Path log = folder.resolve("server.log");
  private final int port;
  private final Process server;

  Rig() throws IOException {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    ProcessBuilder launcher =
        new ProcessBuilder("./nerode", "serve")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    Map<String, String> settings = launcher.environment();
    String options = settings.getOrDefault("NERODE_JAVA_OPTS", "");
    settings.keySet().removeIf(name -> name.startsWith("NERODE_"));
    settings.putAll(
        Map.of(
            "NERODE_JAVA_OPTS", "-Xmx512m -XX:+ExitOnOutOfMemoryError " + options,
            "NERODE_PORT", String.valueOf(port),
            "NERODE_ADMIN_PASSWORD", ADMIN_PASSWORD,
            "NERODE_DB_URL", database.url(),
            "NERODE_DB_USER", database.user(),
            "NERODE_DB_PASSWORD", database.password()));
    server = launcher.start();
    Runtime.getRuntime().addShutdownHook(new Thread(server::destroy));
  }

  /** The launcher may have to build the server first. */
  void awaitReady() throws IOException, InterruptedException {
    while (!Files.readString(log).contains("http://127.0.0.1:" + port)) {
      if (!server.isAlive()) {
        throw new IllegalStateException("the server did not start");
      }
      Thread.sleep(200);
    }
  }

  Wire connect() throws IOException {
    return new Wire(port);
  }

  String adminToken() throws IOException {
    String login = "{\"username\":\"admin\",\"password\":\"%s\"}".formatted(ADMIN_PASSWORD);
    return create("/tokens", "", login).get("token").asText();
  }

  /** Posts to a path below {@code /api/v1}. */
  JsonNode create(String path, String token, String json) throws IOException {
    try (Wire wire = connect()) {
      return new ObjectMapper()
          .readTree(wire.post("/api/v1" + path, token, json).expect(201).body());
    }
  }

  /** Adds a student for each of these tokens or sessions, whose username is its digest. */
  void enrol(long course, List<String> secrets, Purpose purpose, String passwordHash)
      throws SQLException {
    String digests = secrets.stream().map(Secrets::digest).collect(Collectors.joining(","));
    sql(
        """
        with students as (
          insert into account (username, name, password_hash)
          select digest, 'Student', nullif('%s', '') from unnest('{%s}'::text[]) digest
          returning id, username),
        signed_in as (
          insert into credential (account_id, purpose, digest, created_at, expires_at)
          select id, '%s', username, now(), now() + interval '1 day' from students)
        insert into member (course_id, account_id, role) select %d, id, 'STUDENT' from students"""
            .formatted(passwordHash, digests, purpose, course));
  }

  /** Freezes all of PostgreSQL's processes for a while. */
  void pauseDatabase(int seconds) throws IOException, InterruptedException, SQLException {
    long backend = number("select pid from pg_stat_activity where backend_type = 'checkpointer'");
    ProcessHandle postmaster = ProcessHandle.of(backend).orElseThrow().parent().orElseThrow();
    signal("-STOP", List.of(postmaster));
    List<ProcessHandle> all = Stream.concat(Stream.of(postmaster), postmaster.children()).toList();
    try {
      signal("-STOP", all);
      TimeUnit.SECONDS.sleep(seconds);
    } finally {
      signal("-CONT", all);
    }
  }

  private static void signal(String signal, List<ProcessHandle> processes)
      throws IOException, InterruptedException {
    String ids = processes.stream().map(one -> " " + one.pid()).collect(Collectors.joining());
    new ProcessBuilder("sh", "-c", "kill " + signal + ids).start().waitFor();
  }

  /** Runs statements in one session, and returns the rows of the last. */
  List<List<String>> sql(String... statements) throws SQLException {
    try (Connection connection = database.connect();
        Statement statement = connection.createStatement()) {
      for (String one : statements) {
        statement.execute(one);
      }
      List<List<String>> rows = new ArrayList<>();
      for (ResultSet found = statement.getResultSet(); found != null && found.next(); ) {
        List<String> row = new ArrayList<>();
        for (int column = 1; column <= found.getMetaData().getColumnCount(); column++) {
          row.add(found.getString(column));
        }
        rows.add(row);
      }
      return rows;
    }
  }

  long number(String query) throws SQLException {
    return Long.parseLong(sql(query).get(0).get(0));
  }

  /** How many single-row inserts pgbench commits in a second. */
  double pgbench(int connections, int seconds)
      throws IOException, InterruptedException, SQLException {
    sql(
        "create table if not exists yardstick (id bigint generated always as identity primary key, answer text)");
    Path script =
        Files.writeString(
            folder.resolve("insert.sql"), "insert into yardstick (answer) values ('q0, a -> q1');");
    ProcessBuilder command =
        new ProcessBuilder(
                System.getenv().getOrDefault("PGBENCH", "pgbench"),
                "--no-vacuum",
                "--client=" + connections,
                "--jobs=2",
                "--time=" + seconds,
                "--file=" + script,
                "--username=" + database.user(),
                database.url().substring("jdbc:".length()))
            .redirectErrorStream(true);
    command.environment().put("PGPASSWORD", database.password());
    String output = new String(command.start().getInputStream().readAllBytes(), UTF_8);
    Matcher rate = Pattern.compile("tps = ([0-9.]+)").matcher(output);
    if (!rate.find()) {
      throw new IllegalStateException(output);
    }
    return Double.parseDouble(rate.group(1));
  }

  @Override
  public void close() throws IOException {
    server.destroy();
    server.onExit().join();
    postgres.close();
    System.err.print(Files.readString(log));
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
