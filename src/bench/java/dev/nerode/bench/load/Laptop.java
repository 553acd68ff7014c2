package dev.nerode.bench.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One student's browser. It keeps cookies, follows redirects and {@code Refresh}, and repeats a
 * call as the pages' scripts do. Whatever would leave a person stuck is thrown.
 */
final class Laptop implements AutoCloseable {
  private static final Pattern CSRF = Pattern.compile("name=\"csrf\" value=\"(\\w+)\"");
  private static final String FORM = "Content-Type: application/x-www-form-urlencoded\r\n";

  private final Wire wire;
  private final Map<String, String> cookies = new LinkedHashMap<>();
  private String csrf = "";
  private int delays;

  Laptop(Rig rig) throws IOException {
    wire = rig.connect();
  }

  Laptop withSession(String secret) {
    cookies.put("nerode-session", secret);
    return this;
  }

  /** How often it was shown a page to wait on, or had to repeat a call. */
  int delays() {
    return delays;
  }

  /** The page at which it ends up. */
  String open(String path) throws IOException, InterruptedException {
    return navigate(path, send("GET " + path, "", ""));
  }

  String submitForm(String path, Map<String, String> fields)
      throws IOException, InterruptedException {
    return navigate(path, send("POST " + path, FORM, encoded(fields) + "&csrf=" + csrf));
  }

  void ask(String path, String json) throws IOException, InterruptedException {
    call(path, "Content-Type: application/json\r\n", json);
  }

  /** As the problem's page does it, which then takes in the page with the result. */
  void submitAnswer(String path, String answer) throws IOException, InterruptedException {
    String key = "Idempotency-Key: " + ThreadLocalRandom.current().nextLong() + "\r\n";
    call(path, FORM + key, encoded(Map.of("answer", answer)));
  }

  @Override
  public void close() throws IOException {
    wire.close();
  }

  private String navigate(String path, Wire.Reply reply) throws IOException, InterruptedException {
    if (reply.status() == 303) {
      return open(reply.header("location").orElseThrow());
    }
    Optional<String> refresh = reply.header("refresh");
    if (refresh.isPresent()) {
      String[] parts = refresh.get().split("; url=", -1);
      delays++;
      TimeUnit.SECONDS.sleep(Long.parseLong(parts[0]));
      return open(parts.length == 1 ? path : parts[1]);
    }
    String page = reply.expect(200).text();
    Matcher token = CSRF.matcher(page);
    csrf = token.find() ? token.group(1) : csrf;
    return page;
  }

  private void call(String path, String headers, String body)
      throws IOException, InterruptedException {
    String ofScript = "Accept: application/json, */*\r\nX-CSRF-Token: " + csrf + "\r\n";
    while (true) {
      Wire.Reply reply = send("POST " + path, ofScript + headers, body);
      if (reply.status() == 303) {
        reply = send("GET " + reply.header("location").orElseThrow(), ofScript, "");
      }
      Optional<String> seconds = reply.header("retry-after");
      if (seconds.isEmpty()) {
        reply.expect(reply.status() == 204 ? 204 : 200);
        return;
      }
      delays++;
      Thread.sleep(
          Long.parseLong(seconds.get()) * ThreadLocalRandom.current().nextLong(1_000, 1_500));
    }
  }

  private Wire.Reply send(String call, String headers, String body) throws IOException {
    String cookie =
        "Cookie: " + String.join("; ", cookies.entrySet().stream().map(String::valueOf).toList());
    Wire.Reply reply = wire.send(call, cookie + "\r\nAccept-Encoding: gzip\r\n" + headers, body);
    for (String set : reply.headers("set-cookie").toList()) {
      String[] pair = set.split("[=;]", 3);
      cookies.put(pair[0], pair[1]);
      cookies.remove(pair[0], "");
    }
    return reply;
  }

  private static String encoded(Map<String, String> fields) {
    return fields.entrySet().stream()
        .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
        .collect(Collectors.joining("&"));
  }
}
