package dev.nerode.web.student;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import dev.nerode.server.Fixtures;
import dev.nerode.web.Browser;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag(Browser.TAG)
class SignInTest {
  @Inject Fixtures fixtures;
  @Inject Browser browser;

  @AfterEach
  void closePages() {
    browser.closePages();
  }

  @Test
  void aStudentSignsInFindsTheirProblemAndSignsOut() {
    Fixtures.Classroom room = fixtures.classroom();
    Page page = browser.open("/");
    page.getByLabel("Username").fill(room.student().username());
    page.getByLabel("Password").fill("a wrong guess");
    page.keyboard().press("Enter");
    assertThat(page.locator("[role=alert]")).hasText("The username or the password is wrong.");
    browser.check(page, "sign-in");

    page.getByLabel("Password").fill(Fixtures.PASSWORD);
    page.keyboard().press("Enter");
    assertThat(page.locator(".assignment-card")).containsText("0 of 1 solved");
    browser.check(page, "home");

    page.getByText("Homework").click();
    assertThat(page.locator(".problems")).containsText("No score yet");
    browser.check(page, "assignment");

    page.getByText("Ends in a").click();
    page.waitForSelector("body[data-ready]");
    assertThat(page.locator(".task")).containsText("Build a DFA for the words that end in a.");

    page.navigate("/no/such/page");
    assertThat(page.locator("h1")).hasText("There is no such page");
    browser.check(page, "error");

    page.navigate("/");
    page.getByText(room.student().name()).click();
    page.getByText("Sign out").click();
    page.waitForURL("**/login");
    page.navigate("/");
    assertThat(page.locator("h1")).hasText("Sign in");
  }
}
