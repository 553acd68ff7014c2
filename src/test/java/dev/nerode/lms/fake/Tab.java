package dev.nerode.lms.fake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Enough of a browser to follow a launch: cookies, redirects and forms. */
public final class Tab {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** Where a request ended. */
  public record Landing(int status, URI address, String body, String policy) {
    public Document html() {
      return Jsoup.parse(body, address.toString());
    }

    public String text() {
      return html().select("main").text();
    }

    /** The number that the address ends in. */
    public long id() {
      assertEquals(200, status, this::text);
      return Long.parseLong(address.getPath().replaceFirst(".*/", ""));
    }

    /** The hidden fields of its last form. */
    public Map<String, String> fields() {
      Map<String, String> fields = new HashMap<>();
      form()
          .select("input[type=hidden]")
          .forEach(input -> fields.put(input.attr("name"), input.val()));
      return fields;
    }

    Element form() {
      return Objects.requireNonNull(html().select("form").last(), () -> status + " " + text());
    }
  }

  public final Map<String, String> cookies = new HashMap<>();
  public final Map<String, String> headers = new HashMap<>();

  /** Whether it keeps no cookie at all. */
  public boolean forgetful;

  /** The whole way from a click in the LMS. */
  public Landing follow(Visit visit) {
    return submit(begin(visit), Map.of());
  }

  /** As far as the LMS's page that is about to post the token. */
  public Landing begin(Visit visit) {
    return post(visit.lms.tool + "/lti/login", visit.login());
  }

  /** Sends the page's last form, with these fields too. */
  public Landing submit(Landing page, Map<String, String> more) {
    Map<String, String> fields = page.fields();
    fields.putAll(more);
    return post(page.form().absUrl("action"), fields);
  }

  public Landing get(String address) {
    return send(HttpRequest.newBuilder(URI.create(address)));
  }

  /** A value with line breaks is sent as several of that name. */
  public Landing post(String address, Map<String, String> fields) {
    String body =
        fields.entrySet().stream()
            .flatMap(
                field ->
                    field
                        .getValue()
                        .lines()
                        .map(value -> field.getKey() + "=" + URLEncoder.encode(value, UTF_8)))
            .collect(Collectors.joining("&"));
    return send(
        HttpRequest.newBuilder(URI.create(address))
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(body)));
  }

  private Landing send(HttpRequest.Builder request) {
    headers.forEach(request::header);
    if (!cookies.isEmpty()) {
      request.header(
          "Cookie",
          cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; ")));
    }
    HttpResponse<String> response =
        HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()).join();
    if (!forgetful) {
      response.headers().allValues("Set-Cookie").forEach(this::keep);
    }
    return response
        .headers()
        .firstValue("Location")
        .map(next -> get(response.uri().resolve(next).toString()))
        .orElseGet(
            () ->
                new Landing(
                    response.statusCode(),
                    response.uri(),
                    response.body(),
                    response.headers().firstValue("Content-Security-Policy").orElse("")));
  }

  private void keep(String header) {
    String[] cookie = header.split(";", 2)[0].split("=", 2);
    if (cookie[1].isEmpty()) {
      cookies.remove(cookie[0]);
    } else {
      cookies.put(cookie[0], cookie[1]);
    }
  }
}
