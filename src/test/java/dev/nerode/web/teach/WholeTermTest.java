package dev.nerode.web.teach;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.nerode.web.Browser.press;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import dev.nerode.account.Accounts;
import dev.nerode.account.User;
import dev.nerode.server.Fixtures;
import dev.nerode.web.Browser;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** An instructor's whole way, in the browser, from an empty course to the exported grades. */
@QuarkusTest
@Tag(Browser.TAG)
class WholeTermTest {
  @Inject Fixtures fixtures;
  @Inject Browser browser;
  @Inject Accounts accounts;

  private Page page;

  @AfterEach
  void closePages() {
    browser.closePages();
  }

  @Test
  void fromAnEmptyCourseToTheExport() throws IOException {
    User instructor = fixtures.instructor();
    page = browser.open(instructor, "/teach");
    page.getByLabel("Course name").fill("Automata");
    press(page, "Create course");
    String course = page.url();

    String exercise = writeAnExerciseWithAFaultyReference();
    List<String> usernames = importRoster(course, instructor.username());
    String assignment = assignWithOneAttempt(course);

    // Ann is right, and the faulty reference marks her wrong. Bob and Cai make the same mistake.
    submit(problemOf(usernames.get(0)), Fixtures.RIGHT, "incorrect");
    Page bob = problemOf(usernames.get(1));
    submit(bob, Fixtures.WRONG, "incorrect");
    submit(
        problemOf(usernames.get(2)),
        Fixtures.WRONG.replace('p', 'r').replace("accert", "accept"),
        "incorrect");

    commentOnTheLargestGroup(assignment);
    bob.reload();
    assertThat(bob.locator("main")).containsText("What about a word that starts with b?");

    page.navigate(assignment);
    page.locator("tbody tr", new Page.LocatorOptions().setHasText("Bob"))
        .locator("td a")
        .first()
        .click();
    page.getByText("Give more time or attempts").click();
    page.getByLabel("Extra attempts").fill("1");
    press(page, "Save extension");

    mendAndRegrade(exercise, assignment);
    bob.reload();
    submit(bob, Fixtures.RIGHT, "correct");

    page.navigate(course + "/grades");
    List<String> rows =
        Files.readAllLines(
            page.waitForDownload(() -> page.getByText("Download CSV").click()).path());
    assertEquals(4, rows.size());
    assertEquals(
        List.of(true, true, false),
        usernames.stream()
            .map(name -> rows.stream().anyMatch(row -> row.contains(name) && row.endsWith(",10")))
            .toList(),
        rows::toString);
  }

  private String writeAnExerciseWithAFaultyReference() {
    page.locator(".masthead").getByText("Exercises").click();
    page.getByText("New exercise").click();
    page.waitForLoadState();
    page.locator("[name=title-en]").fill("Last letter");
    page.getByLabel("Hidden reference").first().selectOption("regex");
    page.waitForURL("**/bank/editor");
    assertThat(page.locator("[name=notation] [selected]")).hasText("Regular expression");
    page.locator("[name=description-en]").fill("the words that end in a");
    type(page, "(a+b)*ba");
    assertThat(page.locator("#preview-task .inside code").first()).hasText("ba");
    press(page, "Check and publish");
    assertThat(page.locator("h1")).hasText("Last letter");
    return page.url();
  }

  private List<String> importRoster(String course, String suffix) {
    List<String> names = List.of("Ann", "Bob", "Cai");
    List<String> usernames =
        names.stream().map(name -> name.toLowerCase(Locale.ROOT) + "." + suffix).toList();
    String roster =
        IntStream.range(0, names.size())
            .mapToObj(row -> names.get(row) + "," + usernames.get(row) + "\r\n")
            .collect(Collectors.joining("", "Name,Username\r\n", ""));
    page.navigate(course + "/people");
    page.getByLabel("Roster file")
        .setInputFiles(new FilePayload("roster.csv", "text/csv", roster.getBytes(UTF_8)));
    press(page, "Preview roster");
    press(page, "Import");
    assertThat(page.locator("main")).containsText("3 added");
    return usernames;
  }

  private String assignWithOneAttempt(String course) {
    page.navigate(course + "/assignments/new");
    page.getByLabel("Title", new Page.GetByLabelOptions().setExact(true)).fill("Week 1");
    page.getByRole(AriaRole.SEARCHBOX).fill("Last letter");
    page.locator("#bank input[value$='/last-letter']").check();
    page.locator("[name=maxAttempts]").fill("1");
    press(page, "Publish");
    assertThat(page.locator("main")).containsText("The assignment is published.");
    return page.url();
  }

  private void commentOnTheLargestGroup(String assignment) {
    page.navigate(assignment);
    page.getByText("Insight").click();
    assertThat(page.locator(".group h3"))
        .hasText(new String[] {"2 students built this one", "1 student built this one"});
    page.getByLabel("Comment").first().fill("What about a word that starts with b?");
    page.locator(".group button").first().click();
    assertThat(page.locator("main")).containsText("The comment is on 2 answers.");
    browser.check(page, "insight");
  }

  private void mendAndRegrade(String exercise, String assignment) {
    page.navigate(exercise);
    page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName("Edit").setExact(true))
        .click();
    type(page, "(a+b)*a");
    press(page, "Check and publish");
    assertThat(page.locator("main")).containsText("Version 2 of 2");
    page.navigate(assignment);
    press(page, "Regrade…");
    assertThat(page.locator("tbody")).containsText("Ann");
    press(page, "Apply the regrade");
    assertThat(page.locator("#state")).hasText("The regrade is done");
  }

  private Page problemOf(String username) {
    Page student = browser.open(accounts.named(username).orElseThrow().user(), "/");
    student.getByText("Week 1").click();
    student.getByText("Last letter").first().click();
    return student;
  }

  private static void submit(Page student, String answer, String verdict) {
    student.waitForSelector("body[data-ready]");
    student.getByRole(AriaRole.TAB, new Page.GetByRoleOptions().setName("Text")).click();
    type(student, answer);
    student.locator("#answer-form [type=submit]").click();
    assertThat(student.locator("#result .verdict").first()).hasClass("verdict " + verdict);
  }

  private static void type(Page page, String machine) {
    page.locator(".editor textarea:not([name]):visible").first().fill(machine);
  }
}
