package dev.nerode.server.roles;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.nerode.http.CrossSite;
import dev.nerode.server.Fixtures;
import dev.nerode.store.Sql;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Tries every route as every {@link Actor}, by the tables that {@link Rule} describes. */
@QuarkusTest
class RolesTest {
  private static final String MULTIPART = "multipart:";

  @Inject Fixtures fixtures;
  @Inject Sql sql;
  @Inject SecondConnections secondConnections;
  @Inject Instance<Placeholders> placeholders;

  private final List<String> faults = new ArrayList<>();

  @Test
  void everyRouteIsInATableAndEveryRowIsARoute() throws Exception {
    Set<String> routes = Routes.all().keySet();
    Set<String> listed = Rule.all().stream().map(Rule::route).collect(Collectors.toSet());
    assertEquals(
        List.of(),
        routes.stream().filter(route -> !listed.contains(route)).toList(),
        "in no table");
    assertEquals(
        List.of(),
        listed.stream().filter(route -> !routes.contains(route)).toList(),
        "no such route");
  }

  @Test
  void theOpenApiDocumentHasTheApiAndNothingElse() throws Exception {
    Map<String, Map<String, Object>> paths =
        RestAssured.given().accept(ContentType.JSON).get("/api/v1/openapi").path("paths");
    Set<String> described = new TreeSet<>();
    paths.forEach(
        (path, calls) ->
            calls
                .keySet()
                .forEach(verb -> described.add(Rule.route(verb.toUpperCase(Locale.ROOT), path))));
    assertEquals(
        Routes.all().keySet().stream().filter(route -> route.contains(" /api/")).toList(),
        List.copyOf(described));
  }

  @Test
  void eachRouteServesThoseWhoMayUseItAndNoOneElse() throws Exception {
    secondConnections.watch();
    Scene unchanged = newScene();
    unchanged.value("submission");
    String seed =
        sql.one(
            String.class, "select seed::text from problem where id = ?", unchanged.id("problem"));
    for (Rule rule : Rule.all()) {
      for (Actor actor : Actor.values()) {
        boolean allowed = rule.allowed().contains(actor);
        Scene scene = allowed && rule.changesThings() ? newScene() : unchanged;
        Response response = send(rule, scene, browser(scene, actor));
        if (!(allowed ? isServed(rule, response) : isRefused(response))) {
          faults.add(
              rule.route()
                  + " as "
                  + actor
                  + ": "
                  + response.statusCode()
                  + " "
                  + excerpt(response));
        }
        if (actor.compareTo(Actor.OWNER) <= 0
            && Stream.of(seed, "(a+b)*a").anyMatch(response.asString()::contains)) {
          faults.add(rule.route() + " shows " + actor + " the seed or the reference");
        }
      }
    }
    assertEquals(List.of(), secondConnections.takenAt(), "a full pool would wait for itself");
    assertEquals("", String.join("\n", faults));
  }

  @Test
  void aSessionAloneChangesNothing() throws Exception {
    Scene scene = newScene();
    String session = fixtures.session(fixtures.admin());
    Map<String, Method> routes = Routes.all();
    for (Rule rule : Rule.all()) {
      Method route = routes.get(rule.route());
      if (rule.changesThings() && route != null && !route.isAnnotationPresent(CrossSite.class)) {
        Response response =
            send(
                rule,
                scene,
                RestAssured.given().redirects().follow(false).cookie("nerode-session", session));
        if (response.statusCode() != 403 || !response.asString().contains("another site")) {
          faults.add(rule.route() + " without a CSRF token: " + response.statusCode());
        }
      }
    }
    assertEquals(List.of(), faults);
  }

  private Scene newScene() {
    Map<String, Function<Scene, Object>> makers = new HashMap<>();
    placeholders.forEach(
        area ->
            area.all()
                .forEach(
                    (name, maker) ->
                        assertNull(makers.put(name, maker), name + " is defined twice")));
    return new Scene(fixtures, makers);
  }

  private RequestSpecification browser(Scene scene, Actor actor) {
    return actor == Actor.ANONYMOUS ? fixtures.visitor() : fixtures.browser(scene.user(actor));
  }

  private static Response send(Rule rule, Scene scene, RequestSpecification request) {
    String body = scene.fill(rule.body());
    if (body.startsWith(MULTIPART)) {
      fields(body.substring(MULTIPART.length()), request::multiPart);
    } else if (!rule.path().startsWith("/api/") && rule.changesThings() && !body.startsWith("{")) {
      fields(body, request.contentType(ContentType.URLENC)::formParam);
    } else if (rule.changesThings()) {
      request.contentType(ContentType.JSON).body(body);
    }
    return request.request(rule.method(), scene.fill(rule.path()));
  }

  private static void fields(String form, BiConsumer<String, String> field) {
    Pattern.compile("([^&=]+)=([^&]*)")
        .matcher(form)
        .results()
        .forEach(pair -> field.accept(pair.group(1), pair.group(2).replace("\\n", "\n")));
  }

  /** A form that is turned down comes back with a complaint, which is no success. */
  private static boolean isServed(Rule rule, Response response) {
    if (rule.status() != 0) {
      return response.statusCode() == rule.status();
    }
    return response.statusCode() < 400
        && !isRefused(response)
        && !String.valueOf(response.cookie("nerode-flash")).startsWith("bad");
  }

  private static boolean isRefused(Response response) {
    return Set.of(401, 403, 404).contains(response.statusCode())
        || String.valueOf(response.header("Location")).startsWith("/login?next=");
  }

  private static String excerpt(Response response) {
    String text =
        response.asString().replaceAll("(?s)^.*<main|<[^>]*>", "").replaceAll("\\s+", " ");
    return text.substring(0, Math.min(text.length(), 160));
  }
}
