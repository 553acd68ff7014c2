package dev.nerode.web.student;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Page;
import dev.nerode.account.User;
import dev.nerode.course.History;
import dev.nerode.server.Fixtures;
import dev.nerode.server.Outage;
import dev.nerode.store.Sql;
import dev.nerode.web.Browser;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What a student sees while the server cannot serve them. Nobody presses anything twice. */
@QuarkusTest
@Tag(Browser.TAG)
class WaitingTest extends PageTest {
  @Inject History history;
  @Inject Sql sql;

  @Test
  void aSignInWaitsOnAPageThatHoldsNoPasswordAndGoesOnByItself() {
    User user = fixtures.user();
    Page page = browser.open("/login?next=/account");
    page.getByLabel("Username").fill(user.username());
    page.getByLabel("Password").fill(Fixtures.PASSWORD);
    Outage.during(
        () -> {
          page.keyboard().press("Enter");
          assertThat(page.locator("h1")).hasText("One moment, please");
          page.waitForURL("**/login/waiting?next=%2Faccount");
          return page;
        });

    page.waitForURL("**/account");
    assertThat(page.locator(".masthead")).containsText(user.name());
    assertTrue(page.context().cookies().stream().noneMatch(one -> one.name.contains("waiting")));
  }

  @Test
  void aWrongPasswordThatWaitedIsStillWrong() {
    String username = fixtures.user().username();
    Response waiting =
        Outage.during(
            () ->
                fixtures
                    .visitor()
                    .formParams("username", username, "password", "not the password")
                    .post("/login"));
    assertEquals(202, waiting.statusCode());
    assertFalse((waiting.headers() + waiting.asString()).contains("not the password"));

    Response next = fixtures.visitor().cookies(waiting.cookies()).get("/login/waiting");
    assertEquals(401, next.statusCode());
    assertEquals(Map.of("nerode-waiting", ""), next.cookies());
  }

  @Test
  void aSignInThatWaitsIsCalledOffByItsButtonAndNotByAnotherTab() {
    Map<String, String> cookies =
        Outage.during(
            () ->
                fixtures
                    .visitor()
                    .formParams("username", "ann", "password", "any")
                    .post("/login")
                    .cookies());

    assertNull(
        fixtures.visitor().cookies(cookies).get("/login?next=/account").cookie("nerode-waiting"));
    assertEquals("", fixtures.visitor().cookies(cookies).get("/login").cookie("nerode-waiting"));
  }

  /** Apart from their headers, by which they would move on while they are looked at. */
  @Test
  void thePagesOfAnOutageAreAccessible() {
    Page page = open(Fixtures.ENDS_IN_A).page();
    RequestSpecification student = fixtures.browser(room.student());
    Map<String, Response> pages =
        Outage.during(
            () ->
                Map.of(
                    "waiting",
                        fixtures
                            .visitor()
                            .formParams("username", "ann", "password", "any")
                            .post("/login"),
                    "resend",
                        student
                            .formParam("answer", Fixtures.RIGHT)
                            .post("/problems/" + problemId)));
    pages.forEach(
        (name, reply) -> {
          page.navigate("/account");
          page.setContent(reply.asString());
          browser.check(page, name);
        });
  }

  @Test
  void answersSentInAnOutageOutliveAReloadAndCountAsOnTimeInTheirOrder() {
    Workspace desk = open(Fixtures.ENDS_IN_A);
    Page page = desk.page();
    page.onDialog(Dialog::accept);
    String due = "update assignment set due = ? where id = ?";
    Outage.during(
        () -> {
          for (String answer : List.of(Fixtures.WRONG, Fixtures.RIGHT)) {
            desk.write(answer);
            desk.button("Submit").click();
            assertThat(desk.find("#submit-status")).containsText("has reached the server");
          }
          assertEquals(503, page.reload().status());
          assertThat(page.locator("h1")).hasText("One moment, please");
          return page;
        });
    sql.update(due, Instant.now(), room.assignmentId());

    desk.expectVerdict("Correct");
    assertEquals(
        List.of(Fixtures.RIGHT + false, Fixtures.WRONG + false),
        history.of(room.student(), problemId, 1).stream()
            .map(attempt -> attempt.answer() + attempt.late())
            .toList());
    assertEquals(
        false, page.evaluate("Object.keys(localStorage).some(key => key.includes('unsent'))"));
  }
}
