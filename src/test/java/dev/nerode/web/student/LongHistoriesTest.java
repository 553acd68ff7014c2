package dev.nerode.web.student;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Page;
import dev.nerode.account.User;
import dev.nerode.course.History;
import dev.nerode.course.Submissions;
import dev.nerode.server.Fixtures;
import dev.nerode.store.Sql;
import dev.nerode.web.Browser;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Many attempts, and long ones: pages stay small, and nothing is out of reach. */
@QuarkusTest
@Tag(Browser.TAG)
class LongHistoriesTest extends PageTest {
  private static final int SMALL_PAGE = 100_000;

  @Inject Submissions submissions;
  @Inject Sql sql;

  private long problem;

  /** A wrong DFA with many states, so that its {@code readAs} is long too. */
  private static String longAnswer(int number) {
    StringBuilder text =
        new StringBuilder("# «" + number + "» \"\nstart: aStateWithAVeryLongName0\n");
    for (int state = 0; state < 4_000; state++) {
      text.append(
          "aStateWithAVeryLongName%d, a -> aStateWithAVeryLongName%d\n"
              .formatted(state, state + 1));
    }
    return text.toString();
  }

  private long submit(String answer) {
    return submissions.submit(room.student(), problem, answer, null, Instant.now()).id();
  }

  private String work() {
    return "/teach/assignments/" + room.assignmentId() + "/students/" + room.student().id();
  }

  private Document page(User user, String address) {
    return Jsoup.parse(
        fixtures.browser(user).get(address).then().statusCode(200).extract().asString());
  }

  private void begin() {
    room = fixtures.classroom();
    problem = fixtures.problem(room.student(), room.assignmentId());
  }

  @Test
  void noListHoldsALongAnswerAndEachIsStillThereWhole() {
    begin();
    List<String> answers = List.of(longAnswer(1), Fixtures.WRONG, "", longAnswer(2), longAnswer(3));
    List<Long> ids = answers.stream().map(this::submit).toList();
    sql.update("update grading set verdict = 'UNDECIDED' where submission_id = ?", ids.get(0));
    long item = sql.one(Long.class, "select item_id from problem where id = ?", problem);

    for (String address : List.of("/problems/" + problem, "/attempts/" + ids.get(4))) {
      assertTrue(page(room.student(), address).html().length() < SMALL_PAGE, address);
    }
    for (String address :
        List.of(
            work(),
            "/teach/courses/" + room.courseId() + "/review",
            "/teach/items/" + item + "/insight")) {
      assertTrue(page(room.instructor(), address).html().length() < SMALL_PAGE, address);
    }

    Response listed =
        fixtures.api(room.student()).get("/api/v1/problems/{id}/submissions", problem);
    List<String> newestFirst = new ArrayList<>(answers);
    Collections.reverse(newestFirst);
    assertEquals(newestFirst, listed.path("answer"));
    assertTrue(listed.<String>path("[0].readAs").contains("StateWithAVeryLongName4000"));
    assertEquals(
        List.of(answers.get(0)),
        fixtures
            .api(room.instructor())
            .get("/api/v1/courses/{id}/undecided", room.courseId())
            .path("answer"));
    assertEquals(
        answers,
        fixtures
            .api(fixtures.admin())
            .get("/api/v1/users/{id}/export", room.student().id())
            .path("submission.answer"));
    assertEquals(
        answers.get(3),
        fixtures.browser(room.instructor()).get("/attempts/{id}/answer", ids.get(3)).asString());
  }

  @Test
  void attemptsKeepTheirNumbersOnEveryPage() {
    begin();
    long first = submit(Fixtures.WRONG);
    IntStream.range(0, History.PAGE + 1).forEach(unused -> submit(""));
    String numbers = "details > summary > .muted";
    for (Map.Entry<User, String> view :
        Map.of(room.student(), "/problems/" + problem, room.instructor(), work()).entrySet()) {
      Document newest = page(view.getKey(), view.getValue());
      assertEquals("202", newest.select(numbers).first().text());
      assertEquals("3", newest.select(numbers).last().text());
      assertEquals(1, newest.select("a[href^='?page=2']").size());
      Document oldest = page(view.getKey(), view.getValue() + "?page=2");
      assertEquals(List.of("2", "1"), oldest.select(numbers).eachText());
      assertEquals(0, oldest.select("a[href^='?page=3']").size());
    }
    assertEquals("Attempt 1", page(room.student(), "/attempts/" + first).select("h1").text());
  }

  @Test
  void anAttemptIsFetchedWhenItIsOpened() {
    begin();
    String padded = Fixtures.WRONG + "# a long comment\n".repeat(4_000) + "p, b -> q\n";
    long first = submit(padded);
    submit(Fixtures.RIGHT);

    Workspace desk = new Workspace(browser.open(room.student(), "/problems/" + problem));
    assertThat(desk.find(".attempts .sent")).hasCount(0);
    desk.find(".attempts > details > summary").last().click();
    assertThat(desk.find(".attempts")).containsText("only the start of a long answer");
    browser.check(desk.page(), "long-attempt");
    desk.button("Open in the editor").click();
    desk.page().waitForCondition(() -> desk.answer().contains("p, b -> q"));
    browser.check(browser.open(room.student(), "/attempts/" + first), "attempt");

    Page staff = browser.open(room.instructor(), work());
    assertThat(staff.locator("#attempt-" + first + " svg")).hasCount(0);
    staff.locator("#attempt-" + first + " > summary").click();
    assertThat(staff.locator("#attempt-" + first + " svg")).isVisible();
    browser.check(staff, "work-attempts");
    browser.check(browser.open(room.instructor(), work() + "/attempts/" + first), "work-attempt");
  }
}
