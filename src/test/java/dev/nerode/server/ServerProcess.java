package dev.nerode.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The packaged server as a process of its own, for an {@code *IT}. It can be stopped and started.
 */
public final class ServerProcess implements AutoCloseable {
  public static final String ADMIN_PASSWORD = "the admin's password";

  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final Path folder;
  private final int port = freePort();
  private final Map<String, String> settings = new HashMap<>();
  private List<String> program =
      List.of(
          Path.of(System.getProperty("java.home"), "bin", "java").toString(),
          "-XX:TieredStopAtLevel=1",
          "-Duser.language=en",
          "-jar",
          Path.of("target/quarkus-app/quarkus-run.jar").toAbsolutePath().toString());
  private Process process;

  /** Not yet started. Its embedded database and its output go in the folder. */
  public ServerProcess(Path folder) {
    this.folder = folder;
    settings.put("NERODE_PORT", String.valueOf(port));
    settings.put("NERODE_DATA", data().toString());
    settings.put("NERODE_ADMIN_PASSWORD", ADMIN_PASSWORD);
  }

  /** Sets an environment variable for the next start. An empty value counts as unset. */
  public ServerProcess with(String name, String value) {
    settings.put(name, value);
    return this;
  }

  /** Has a launcher script run it, on the Java that runs the tests. */
  ServerProcess through(Path launcher) {
    program = List.of(launcher.toString());
    return with("JAVA_HOME", System.getProperty("java.home"))
        .with("NERODE_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Duser.language=en");
  }

  /** Runs {@code serve} with these options, and waits until it is ready. */
  public ServerProcess start(String... options) throws IOException {
    launch(Stream.concat(Stream.of("serve"), Stream.of(options)).toList());
    await()
        .atMost(Duration.ofMinutes(2))
        .until(() -> !process.isAlive() || (output().contains("is ready at") && isReady()));
    assertTrue(process.isAlive(), this::output);
    return this;
  }

  /** Runs a command with the same settings, and returns its exit code. */
  public int run(String... arguments) throws IOException, InterruptedException {
    launch(List.of(arguments));
    assertTrue(process.waitFor(1, TimeUnit.MINUTES), this::output);
    return process.exitValue();
  }

  /** As {@code kill -9}. */
  public void kill() throws InterruptedException {
    process.destroyForcibly().waitFor();
  }

  /** As {@code kill}: asks it to stop, and waits until it has. */
  public void stop() throws InterruptedException {
    process.destroy();
    if (!process.waitFor(1, TimeUnit.MINUTES)) {
      kill();
      throw new AssertionError("the server did not stop:\n" + output());
    }
  }

  public String url() {
    return "http://127.0.0.1:" + port;
  }

  public Path data() {
    return folder.resolve("data");
  }

  public ProcessHandle process() {
    return process.toHandle();
  }

  /** What it has printed since it was last started. */
  public String output() {
    try {
      return new String(Files.readAllBytes(log()), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String token(String username, String password) {
    return api()
        .body(Map.of("username", username, "password", password))
        .post("/tokens")
        .then()
        .statusCode(201)
        .extract()
        .path("token");
  }

  /** A JSON request, to a path below {@code /api/v1}. */
  public RequestSpecification api(String token) {
    return api().header("Authorization", "Bearer " + token);
  }

  @Override
  public void close() {
    try {
      if (process != null) {
        stop();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void launch(List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>(program);
    command.addAll(arguments);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log().toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("NERODE_"));
    builder.environment().putAll(settings);
    process = builder.start();
  }

  private RequestSpecification api() {
    return RestAssured.given()
        .baseUri("http://127.0.0.1")
        .port(port)
        .basePath("/api/v1")
        .contentType(ContentType.JSON);
  }

  private Path log() {
    return folder.resolve("server-" + port + ".log");
  }

  boolean isReady() throws InterruptedException {
    try {
      HttpRequest request = HttpRequest.newBuilder(URI.create(url() + "/q/health/ready")).build();
      return HTTP.send(request, HttpResponse.BodyHandlers.discarding()).statusCode() == 200;
    } catch (IOException notListening) {
      return false;
    }
  }

  static int freePort() {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
