package dev.nerode.web.student;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Page;
import dev.nerode.course.Practice;
import dev.nerode.course.Problems;
import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.bank.Bank;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.server.Fixtures;
import dev.nerode.store.Sql;
import dev.nerode.web.Browser;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.net.URLEncoder;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag(Browser.TAG)
class PracticeTest extends PageTest {
  private static final String RANDOM = "regular/minimize-dfa";
  private static final int MOST_SCRIPT_BYTES = 150_000;

  @Inject Sql sql;
  @Inject Problems problems;
  @Inject Practice practice;

  @Test
  void aVisitorPractisesWithNoAccountAndSeesTheSolution() {
    Page page = browser.open("/practice");
    page.getByText("Easy", new Page.GetByTextOptions().setExact(true)).click();
    page.getByText("Choose an exercise").first().click();
    browser.check(page, "practice");
    page.locator("a[href*='minimize-dfa&']").click();

    Workspace desk = new Workspace(page);
    String first = page.url();
    desk.button("Copy the given one").click();
    desk.submitAndExpect("Not correct");
    String copied = desk.answer();
    page.getByText("See the worked solution").click();
    assertThat(desk.find("#solution svg").last()).isVisible();
    assertEquals(copied, new Workspace(page).answer());
    browser.check(page, "practice-solution");

    page.getByText("New variant").click();
    assertEquals("", new Workspace(page).answer());
    assertNotEquals(first, page.url());
  }

  @Test
  void aSolvedProblemOffersItsWorkedSolutionWhereTheAssignmentAllowsIt() {
    Fixtures.Classroom own = fixtures.classroom();
    long id = assign(own, Fixtures.ENDS_IN_A, null, "hints", "when-done");
    Workspace desk = new Workspace(browser.open(own.student(), "/problems/" + id));
    assertThat(desk.page().getByText("See the worked solution")).hasCount(0);
    desk.write(Fixtures.RIGHT);
    desk.expectFullMarks();
    desk.page().getByText("See the worked solution").click();
    assertThat(desk.find("svg.machine").last()).isVisible();
    browser.check(desk.page(), "solution");
  }

  @Test
  void aProblemPageLoadsAtMost150KbOfScriptAndOnlyFromOurServer() {
    Page page = open(Fixtures.ENDS_IN_A).page();
    Number bytes =
        (Number)
            page.evaluate(
                "performance.getEntriesByType('resource').filter(file => file.name.endsWith('.js')).reduce((sum, file) => sum + file.encodedBodySize, 0)");
    assertTrue(
        bytes.intValue() > 10_000 && bytes.intValue() <= MOST_SCRIPT_BYTES, bytes + " bytes");

    assertEquals(
        List.of(),
        page.evaluate(
            "performance.getEntriesByType('resource').map(file => file.name).filter(name => !name.startsWith(location.origin))"));
  }

  @Test
  void anAssignedVariantIsWithheld() {
    room = fixtures.classroom();
    long seed = 2;
    // As if the student had been dealt this very variant, from a copy of the exercise.
    sql.update(
        "update problem set fingerprint = ? where id = ?",
        Bank.bundled().find(RANDOM).orElseThrow().variant(seed).fingerprint(),
        fixtures.problem(room.student(), room.assignmentId()));
    String level = Keywords.of(Bank.bundled().find(RANDOM).orElseThrow().level());
    RestAssured.get("/practice/{level}/{seed}/" + RANDOM + "?solution=true", level, seed)
        .then()
        .statusCode(404)
        .body(containsString("not open for practice, because it would give away an answer"));
    RestAssured.get("/practice/{level}/1/" + RANDOM + "?solution=true", level)
        .then()
        .statusCode(200);
  }

  @Test
  void aFixedExerciseLeavesPracticeOnceItIsAssigned() {
    Exercise fixed =
        practice.exercises(Level.HARD).stream()
            .filter(
                exercise ->
                    !exercise.isRandom() && !problems.isAssigned(exercise, exercise.variant(0)))
            .findFirst()
            .orElseThrow();
    String link = URLEncoder.encode(fixed.id(), UTF_8) + "&";
    String list = "/practice?level=" + Keywords.of(fixed.level());
    String address = "/practice/easy/7/" + fixed.id();
    assertTrue(RestAssured.get(list).asString().contains(link));
    RestAssured.get(address + "?solution=true").then().statusCode(200);

    fixtures.classroom(fixed.id());
    assertFalse(RestAssured.get(list).asString().contains(link));
    RestAssured.get(address + "?solution=true").then().statusCode(404);
    fixtures
        .browser(fixtures.user())
        .formParam("answer", "S -> ε")
        .post(address)
        .then()
        .statusCode(404);
  }
}
