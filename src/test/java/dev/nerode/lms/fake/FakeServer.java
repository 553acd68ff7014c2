package dev.nerode.lms.fake;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The HTTP side of a fake LMS, on loopback. It can go down, and a test can get in its way. */
public final class FakeServer implements AutoCloseable {
  static final ObjectMapper JSON = new ObjectMapper();

  /** The fields are those of the query and of a form together. */
  public record Request(
      String method,
      String path,
      Map<String, String> fields,
      Headers headers,
      String body,
      Instant at) {
    public String field(String name) {
      return fields.getOrDefault(name, "");
    }

    public String header(String name) {
      return Objects.requireNonNullElse(headers.getFirst(name), "");
    }

    public JsonNode json() throws IOException {
      return JSON.readTree(body);
    }
  }

  public record Answer(int status, Map<String, String> headers, String body) {
    public static Answer of(int status, String body) {
      return new Answer(
          status,
          Map.of(
              "Content-Type",
              body.startsWith("<") ? "text/html;charset=utf-8" : "application/json"),
          body);
    }

    public static Answer json(int status, Object body) {
      return of(status, JSON.valueToTree(body).toString());
    }

    public Answer with(String header, String value) {
      Map<String, String> more = new HashMap<>(headers);
      more.put(header, value);
      return new Answer(status, more, body);
    }
  }

  public interface Handler {
    Answer answer(Request request) throws Exception;
  }

  /** Answers in the LMS's place, or lets it answer. */
  public interface Mishap {
    Answer answer(Request request, Handler usual) throws Exception;
  }

  private final Handler usual;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<Request> log = new CopyOnWriteArrayList<>();
  private volatile String troubled = "";
  private volatile Mishap mishap = (request, next) -> next.answer(request);
  private HttpServer server;
  private int port;

  FakeServer(Handler usual) {
    this.usual = usual;
    up();
  }

  public String origin() {
    return "http://127.0.0.1:" + port;
  }

  /** For every path with that ending, until the next call or {@link #recover}. */
  public void meddle(String ending, Mishap mishap) {
    this.troubled = ending;
    this.mishap = mishap;
  }

  public void recover() {
    meddle("", (request, next) -> next.answer(request));
  }

  public List<Request> requests(String method, String ending) {
    return log.stream()
        .filter(request -> request.method().equals(method) && request.path().endsWith(ending))
        .toList();
  }

  public void up() {
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    port = server.getAddress().getPort();
    server.setExecutor(threads);
    server.createContext("/", this::serve);
    server.start();
  }

  public void down() {
    server.stop(0);
  }

  @Override
  public void close() {
    down();
    threads.shutdownNow();
  }

  private void serve(HttpExchange exchange) throws IOException {
    try (exchange) {
      String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
      URI address = exchange.getRequestURI();
      boolean form =
          "application/x-www-form-urlencoded"
              .equals(exchange.getRequestHeaders().getFirst("Content-Type"));
      Request request =
          new Request(
              exchange.getRequestMethod(),
              address.getPath(),
              fields(address.getRawQuery() + "&" + (form ? body : "")),
              exchange.getRequestHeaders(),
              body,
              Instant.now());
      log.add(request);
      Answer answer = answer(request);
      byte[] bytes = answer.body().getBytes(UTF_8);
      answer.headers().forEach(exchange.getResponseHeaders()::add);
      exchange.sendResponseHeaders(answer.status(), bytes.length == 0 ? -1 : bytes.length);
      exchange.getResponseBody().write(bytes);
    }
  }

  private Answer answer(Request request) {
    try {
      return request.path().endsWith(troubled)
          ? mishap.answer(request, usual)
          : usual.answer(request);
    } catch (Exception e) {
      return Answer.of(500, e.toString());
    }
  }

  private static Map<String, String> fields(String encoded) {
    return Pattern.compile("([^&=]+)=([^&]*)")
        .matcher(encoded)
        .results()
        .collect(
            Collectors.toMap(
                pair -> pair.group(1), pair -> URLDecoder.decode(pair.group(2), UTF_8)));
  }
}
