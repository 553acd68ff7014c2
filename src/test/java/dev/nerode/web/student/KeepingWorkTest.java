package dev.nerode.web.student;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import dev.nerode.course.History;
import dev.nerode.server.Fixtures;
import dev.nerode.store.Sql;
import dev.nerode.web.Browser;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag(Browser.TAG)
class KeepingWorkTest extends PageTest {
  @Inject History history;
  @Inject Sql sql;

  @Test
  void aDraftSurvivesALostConnectionAnEndedSessionAndAnotherComputer() {
    Workspace desk = open(Fixtures.ENDS_IN_A);
    Page page = desk.page();
    page.context().setOffline(true);
    desk.clickCanvas(200, 200);
    desk.clickCanvas(400, 260);
    desk.connect("q0", "q1", "a");
    assertThat(desk.find("#draft-status")).hasText("Draft saved in this browser.");
    String drawn = desk.answer();

    sql.update("delete from credential where account_id = ?", room.student().id());
    page.context().setOffline(false);
    desk.find("#draft-status a").click();
    page.getByLabel("Username").fill(room.student().username());
    page.getByLabel("Password").fill(Fixtures.PASSWORD);
    desk.press("Enter");
    assertThat(desk.find("#draft-status")).hasText("Draft saved");
    assertEquals(drawn, desk.answer());
    assertEquals(0, page.evaluate("localStorage.length"));

    Workspace elsewhere = new Workspace(browser.open(room.student(), "/problems/" + problemId));
    assertEquals(drawn, elsewhere.answer());
    assertThat(elsewhere.find(".canvas .arrow")).hasText("a");
  }

  @Test
  void aBusyServerOrALostReplyIsTriedAgainAndCountsOnce() {
    Workspace desk = open(Fixtures.ENDS_IN_A);
    List<String> keys = new ArrayList<>();
    desk.page()
        .route(
            "**/problems/" + problemId,
            route -> {
              keys.add(route.request().headerValue("Idempotency-Key"));
              if (keys.size() > 2) {
                route.resume();
                return;
              }
              if (keys.size() == 2) {
                route.fetch(); // it is stored, but the page never hears so
              }
              route.fulfill(
                  new Route.FulfillOptions()
                      .setStatus(keys.size() == 1 ? 429 : 503)
                      .setHeaders(Map.of("Retry-After", "1")));
            });
    desk.write(Fixtures.WRONG);
    desk.button("Submit").dblclick();
    assertThat(desk.find("#submit-status")).containsText("The server is busy.");
    desk.expectVerdict("Not correct");

    assertEquals(Collections.nCopies(3, keys.get(0)), keys);
    desk.submitAndExpect("Not correct");
    assertEquals(1, history.of(room.student(), problemId, 1).size());
    desk.write(Fixtures.RIGHT);
    desk.expectFullMarks();
    assertEquals(2, history.of(room.student(), problemId, 1).size());
  }
}
