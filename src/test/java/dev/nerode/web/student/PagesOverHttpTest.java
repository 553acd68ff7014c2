package dev.nerode.web.student;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.nerode.account.User;
import dev.nerode.course.Plan;
import dev.nerode.course.Role;
import dev.nerode.notation.MachineReader;
import dev.nerode.server.Fixtures;
import dev.nerode.store.Sql;
import dev.nerode.theory.StateMachine;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

/** The student's pages with no script, and what they refuse. */
@QuarkusTest
class PagesOverHttpTest extends PageTest {
  private static final String MINIMIZE =
      """
      kind: minimize
      given: |
        alphabet: a
        start: "<script>"
        accept: "<script>" q
        "<script>", a -> q
        q, a -> q
      """;

  @Inject Sql sql;

  private Document page(User user, String path) {
    return Jsoup.parse(
        fixtures.browser(user).get(path).then().statusCode(200).extract().asString());
  }

  private Response post(User user, String path, Map<String, String> form) {
    return fixtures
        .browser(user)
        .contentType("application/x-www-form-urlencoded; charset=UTF-8")
        .formParams(form)
        .post(path);
  }

  private ValidatableResponse call(User user, String path, Map<String, ?> body) {
    return fixtures
        .browser(user)
        .contentType("application/json")
        .accept("application/json")
        .body(body)
        .post(path)
        .then();
  }

  @Test
  void aPlainFormCountsOnceAndKeepsAnAnswerThatIsRefused() {
    room = fixtures.classroom();
    User student = room.student();
    String path = "/problems/" + assign(room, Fixtures.ENDS_IN_A, 1, "hints", "when-done");
    fixtures.browser(student).get(path + "/solution").then().statusCode(403);
    String key = page(student, path).select("[name=key]").val();
    for (int press = 0; press < 2; press++) {
      post(student, path, Map.of("answer", Fixtures.WRONG, "key", key))
          .then()
          .statusCode(303)
          .header("Location", path + "#result");
    }
    post(student, path, Map.of("answer", "start: too_late", "key", key))
        .then()
        .statusCode(303)
        .header("Location", path);

    Document page = page(student, path);
    assertEquals(1, page.select(".attempts > details").size());
    assertEquals("ba", page.select("#result [data-replay]").attr("data-replay"));
    assertEquals(
        "You have used all your attempts at this exercise.", page.select("#submit").text());
    assertEquals("start: too_late", page.select("textarea").val());
    assertFalse(page(student, path + "/solution").select("svg.machine").isEmpty());
  }

  @Test
  void aPageSaysNoMoreThanTheFeedbackLevelAllows() {
    room = fixtures.classroom();
    String path = "/problems/" + assign(room, Fixtures.ENDS_IN_A, null, "verdict", "never");
    post(room.student(), path, Map.of("answer", Fixtures.WRONG));
    Document page = page(room.student(), path);
    assertEquals("Not correct", page.select("#result h2").text());
    assertEquals(List.of(), page.select("[data-replay], .findings").eachText());
    assertFalse(page.outerHtml().contains("(a+b)*a"));
  }

  @Test
  void latenessPoolsAndWhatTheStaffDidAllShow() {
    room = fixtures.classroom();
    User student = room.student();
    List<String> pool = List.of(fixtures.exercise(Fixtures.ENDS_IN_A), "regular/minimize-dfa");
    Plan plan =
        new Plan(
            "Overdue",
            null,
            null,
            List.of(new Plan.PoolPlan(pool, 1, 2.5, false)),
            null,
            null,
            "2020-01-01",
            "2999-01-01",
            20,
            3,
            "last",
            null,
            null,
            true);
    long assignment = assignments.create(room.instructor(), room.courseId(), plan).id;
    long id = fixtures.problem(student, assignment);
    String path = "/problems/" + id;
    post(student, path, Map.of("answer", Fixtures.RIGHT));
    assertEquals("Score: 80%", page(student, path).select("#heading .badge").text());
    sql.update(
        "update submission set comment = '<b>Neat</b>', reviewed_score = 0.5 where problem_id = ?",
        id);
    sql.update(
        "update standing set override = 0.9, override_comment = 'Was ill.' where account_id = ?",
        student.id());

    assertShows(
        page(student, path),
        "A late answer loses 20%",
        "2 attempts left",
        "<b>Neat</b>",
        "given this answer 50%",
        "set your score to 90%. Was ill.",
        "Next problem");
    Document list = page(student, "/assignments/" + assignment);
    assertShows(
        list, "Past due, still open", "your best 1 counts", "2.5 points", "The last one counts.");
    assertShows(page(student, "/"), "Done or closed", "1 of 1 solved");

    String random = list.select(".problems a").last().attr("href");
    String traded =
        post(student, page(student, random).select("[data-confirm]").attr("action"), Map.of())
            .header("Location");
    assertShows(page(student, random), "You have traded this variant");
    assertShows(page(student, traded), "3 attempts left");
  }

  private static void assertShows(Document page, String... phrases) {
    assertEquals(
        List.of(),
        Stream.of(phrases).filter(phrase -> !page.text().contains(phrase)).toList(),
        page.text());
  }

  @Test
  void aGivenMachineIsDrawnTabledAndSavedInEveryFormat() {
    room = fixtures.classroom(fixtures.exercise(MINIMIZE));
    Document page =
        page(room.student(), "/problems/" + fixtures.problem(room.student(), room.assignmentId()));
    assertEquals("<script>", page.select(".task svg .state").attr("data-state"));
    assertEquals(2, page.select(".task table tbody tr").size());
    assertEquals(0, page.select("body script").size());

    List<String> files = new ArrayList<>();
    for (Element link : page.select(".downloads a")) {
      Response file =
          fixtures.browser(room.student()).urlEncodingEnabled(false).get(link.attr("href"));
      String name = file.header("Content-Disposition").replaceAll(".*=|\"", "");
      files.add(name);
      if (name.matches(".*(txt|md|jff)")) {
        StateMachine read =
            (StateMachine) MachineReader.read(new String(file.asByteArray(), UTF_8));
        assertEquals(List.of("<script>", "q"), read.states(), name);
      }
    }
    assertEquals(
        List.of("given.txt", "given.md", "given.jff", "given.dot", "given.tex", "given.svg"),
        files);
  }

  @Test
  void noOneElseReachesAProblem() {
    room = fixtures.classroom(fixtures.exercise(MINIMIZE));
    long id = fixtures.problem(room.student(), room.assignmentId());
    String path = "/problems/" + id;
    String given = "/editor/given?number=1&format=text&task=problem " + id;
    for (User other :
        List.of(
            fixtures.member(room.courseId(), Role.STUDENT), fixtures.user(), room.instructor())) {
      for (String address : List.of(path, path + "/solution", given)) {
        fixtures.browser(other).get(address).then().statusCode(404);
      }
      post(other, path, Map.of("answer", "x")).then().statusCode(404);
      post(other, path + "/redraw", Map.of()).then().statusCode(404);
      call(other, path + "/draft", Map.of("answer", "x", "at", 1)).statusCode(404);
      for (String action : List.of("read", "run", "test", "open", "export")) {
        call(other, "/editor/" + action, Map.of("task", "problem " + id)).statusCode(404);
      }
    }
    fixtures
        .browser(fixtures.user())
        .get("/assignments/" + room.assignmentId())
        .then()
        .statusCode(404);
    for (String address : List.of("/", path, given)) {
      RestAssured.given()
          .redirects()
          .follow(false)
          .get(address)
          .then()
          .statusCode(303)
          .header("Location", containsString("/login?next="));
    }
  }

  @Test
  void signingInLeadsOnlyToOurOwnPages() {
    User user = fixtures.user();
    for (String next : List.of("//example.org", "https://example.org", "/\\example.org")) {
      fixtures.browser(user).queryParam("next", next).get("/login").then().header("Location", "/");
    }
    fixtures
        .browser(user)
        .queryParam("next", "/practice?level=easy")
        .get("/login")
        .then()
        .header("Location", "/practice?level=easy");
  }

  @Test
  void anOlderDraftDoesNotReplaceANewerOne() {
    room = fixtures.classroom();
    String path = "/problems/" + fixtures.problem(room.student(), room.assignmentId());
    call(room.student(), path + "/draft", Map.of("answer", "newer", "at", 2)).statusCode(204);
    call(room.student(), path + "/draft", Map.of("answer", "older", "at", 1)).statusCode(204);
    assertEquals("newer", page(room.student(), path).select("textarea").val());
  }

  @Test
  void theEditorNamesWhatIsWrongWithACall() {
    User user = fixtures.user();
    call(user, "/editor/run", Map.of("task", "free dfa", "words", List.of("a")))
        .statusCode(400)
        .body("code", equalTo("nothing-yet"));
    call(
            user,
            "/editor/test",
            Map.of(
                "task", "free dfa", "text", Fixtures.RIGHT, "words", Collections.nCopies(201, "a")))
        .statusCode(400)
        .body("code", equalTo("too-many-words"));
    call(
            user,
            "/editor/export",
            Map.of("task", "free dfa", "text", Fixtures.RIGHT, "format", "pdf"))
        .statusCode(400)
        .body("code", equalTo("unknown-format"));
    call(user, "/editor/export", Map.of("task", "free regex", "text", "a*", "format", "svg"))
        .statusCode(400);
    call(user, "/editor/open", Map.of("task", "free dfa", "file", "?"))
        .statusCode(400)
        .body("code", equalTo("bad-field"));
    call(user, "/editor/read", Map.of("task", "free abacus")).statusCode(404);
  }

  @Test
  void aRunThatNeverEndsIsShownInPart() {
    Map<String, ?> body =
        Map.of("task", "free tm", "text", "start: p\np, _ -> p, x, R", "words", List.of("ε"));
    call(fixtures.user(), "/editor/run", body)
        .statusCode(200)
        .body("trial.outcome", equalTo("loop"))
        .body("complete", equalTo(false))
        .body("moments[-1].tapes[0].cells[0]", equalTo("…"));
  }

  @Test
  void aTuringMachineIsRunAsItsExerciseSays() {
    String machine = "type: tm\nalphabet: a\nstart: p\naccept: p\np, a -> p, X, R\n";
    room =
        fixtures.classroom(
            fixtures.exercise(
                "kind: construct\nanswer: tm\nstatement: Cross out.\naccepts: on-halting\ncomputes: true\nreference: |\n"
                    + machine.indent(2)));
    String task = "problem " + fixtures.problem(room.student(), room.assignmentId());
    call(
            room.student(),
            "/editor/run",
            Map.of("task", task, "text", machine, "words", List.of("aa")))
        .body("trial.result", equalTo("XX"))
        .body("moments.status", equalTo(List.of("running", "running", "accepting")));
  }

  @Test
  void pagesSpeakTheBrowsersLanguageUnlessAnotherWasChosen() {
    User user = fixtures.user();
    fixtures
        .browser(user)
        .header("Accept-Language", "es-MX,en;q=0.5")
        .get("/")
        .then()
        .body(containsString("No tienes nada pendiente."));
    String chosen = fixtures.browser(user).get("/preferences?lang=en").cookie("nerode-lang");
    fixtures
        .browser(user)
        .header("Accept-Language", "es")
        .cookie("nerode-lang", chosen)
        .get("/")
        .then()
        .body(containsString("Nothing is due."));
  }
}
