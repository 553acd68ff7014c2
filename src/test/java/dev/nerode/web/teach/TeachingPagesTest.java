package dev.nerode.web.teach;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.nerode.web.Browser.press;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import dev.nerode.account.User;
import dev.nerode.course.Assignments;
import dev.nerode.course.Plan;
import dev.nerode.course.Role;
import dev.nerode.course.Submissions;
import dev.nerode.server.Fixtures;
import dev.nerode.web.Browser;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag(Browser.TAG)
class TeachingPagesTest {
  @Inject Fixtures fixtures;
  @Inject Browser browser;
  @Inject Assignments assignments;
  @Inject Submissions submissions;

  @AfterEach
  void closePages() {
    browser.closePages();
  }

  @Test
  void aNewInstructorPublishesAnAssignmentAndStudentsComeInByLinkAndRoster() {
    User instructor = fixtures.instructor();
    Page page = browser.open(instructor, "/teach");
    browser.check(page, "teach-first");
    page.getByLabel("Course name").fill("Autómatas <b>");
    press(page, "Create course");
    assertThat(page.locator("h1")).hasText("Autómatas <b>");
    browser.check(page, "teach-empty-course");

    page.getByText("New assignment").click();
    page.getByLabel("Title", new Page.GetByLabelOptions().setExact(true)).fill("Week 1");
    List<String> ids =
        List.of("regular/minimize-dfa", "regular/nfa-to-dfa", "context-free/pda-anbn");
    for (String id : ids) {
      page.getByRole(AriaRole.SEARCHBOX).fill(id);
      page.locator("#bank input[value='" + id + "']").check();
    }
    page.getByRole(AriaRole.SEARCHBOX).fill("");
    page.locator("#chosen [name=points]").first().fill("2,5");
    page.locator("#chosen select").nth(1).selectOption("1");
    page.locator("#chosen select").nth(2).selectOption("1");
    assertThat(page.locator("#total")).hasText("12.5");
    page.locator("[name=lateUntilDay]").fill("2099-02-03");
    press(page, "Publish");
    assertThat(page.locator("[role=alert]")).containsText("A late window needs a due time");
    page.getByLabel("Due: day").fill("2099-02-01");
    browser.check(page, "teach-plan");
    press(page, "Publish");
    assertThat(page.locator("main")).containsText("The assignment is published.");
    Plan plan = assignments.planOf(instructor, Long.parseLong(page.url().replaceFirst(".*/", "")));
    assertEquals(Map.of(ids.get(0), 2.5), plan.points());
    assertEquals(List.of(new Plan.PoolPlan(ids.subList(1, 3), 1, 10.0, false)), plan.pools());
    assertTrue(plan.due().startsWith("2099-02-01T23:59:59"), plan.due());

    page.getByText("Add students").click();
    String roster =
        "Nombre;Apellido(s);Dirección de correo\r\nMaría;Núñez;"
            + instructor.username()
            + "@example.org\r\nSin;Correo;\r\n";
    page.getByLabel("Roster file")
        .setInputFiles(new FilePayload("lista.csv", "text/csv", roster.getBytes(ISO_8859_1)));
    press(page, "Preview roster");
    assertThat(page.locator("tbody")).containsText("María Núñez");
    browser.check(page, "teach-roster");
    press(page, "Import");
    assertThat(page.locator("main")).containsText("1 added, 1 skipped");
    press(page, "Make a join link");
    browser.check(page, "teach-people");

    Page student = browser.open(URI.create(page.getByLabel("Join link").inputValue()).getPath());
    browser.check(student, "join");
    student.getByLabel("Full name").fill("Ann Doe");
    student.getByLabel("Username").fill("ann-" + instructor.username());
    student.getByLabel("New password").fill(Fixtures.PASSWORD);
    student.getByLabel("The same again").fill(Fixtures.PASSWORD);
    press(student, "Make an account and join");
    assertThat(student.locator(".assignment-card")).containsText("Week 1");
  }

  @Test
  void staffGoFromTheGradebookToAnAttemptAndChangeGradesEveryWay() {
    String exercise = fixtures.exercise(Fixtures.ENDS_IN_A);
    Fixtures.Classroom room = fixtures.classroom(exercise);
    submissions.submit(
        room.student(),
        fixtures.problem(room.student(), room.assignmentId()),
        Fixtures.WRONG,
        null,
        Instant.now());
    User other = fixtures.member(room.courseId(), Role.STUDENT);
    fixtures.undecided(other, fixtures.problem(other, room.assignmentId()));
    String course = CourseFrame.path(room.courseId());

    Page page = browser.open(room.instructor(), course + "/review");
    browser.check(page, "teach-review");
    page.getByLabel("Score (%)").fill("80");
    press(page, "Give this score");
    assertThat(page.locator("main")).containsText("Nothing is waiting.");

    page.navigate(course + "/grades");
    browser.check(page, "teach-grades");
    page.getByRole(AriaRole.SEARCHBOX).fill(room.student().username());
    page.locator("tbody tr:visible td a").click();
    assertThat(page.locator(".sent svg")).isVisible();
    assertThat(page.locator(".sent .findings code").first()).hasText("ba");
    page.getByText("Set the points by hand").click();
    page.locator("[name=points]").fill("9.5");
    page.getByLabel("Comment for the student").fill("One arrow is missing.");
    press(page, "Set points");
    assertThat(page.locator("section strong")).hasText("9.5 / 10");
    browser.check(page, "teach-work");

    fixtures.exercise(exercise, Fixtures.ENDS_IN_A.replace("(a+b)*a", "a(a+b)*a + a"));
    page.navigate(AssignmentPages.path(room.assignmentId()));
    assertThat(page.locator("main")).containsText("A newer version exists");
    browser.check(page, "teach-assignment");
    press(page, "Regrade…");
    // The page loads itself again when the preview is ready.
    assertThat(
            page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName("Apply the regrade")))
        .isVisible();
    page.waitForLoadState();
    assertThat(page.locator("tbody")).containsText("Points set by hand stay");
    browser.check(page, "teach-regrade");
    press(page, "Apply the regrade");
    assertThat(page.locator("#state")).hasText("The regrade is done");

    page.navigate(course + "/log");
    assertThat(page.locator("tbody tr"))
        .containsText(new String[] {"Regraded", "One arrow is missing.", "– → 8"});
    browser.check(page, "teach-log");
  }

  @Test
  void anAdminAddsAUserWhoChoosesAPasswordAndChangesIt() {
    Page admin = browser.open(fixtures.admin(), "/admin?q=admin");
    browser.check(admin, "admin");
    admin.getByLabel("Full name").fill("New Teacher");
    admin.getByLabel("Username").fill("New.Teacher");
    press(admin, "Add");
    String link = URI.create(admin.locator(".copyable input").inputValue()).getPath();

    Page page = browser.open(link);
    page.getByLabel("New password").fill(Fixtures.PASSWORD);
    page.getByLabel("The same again").fill(Fixtures.PASSWORD);
    press(page, "Save and sign in");
    assertThat(page.locator("main")).containsText("Go to your courses");
    fixtures.visitor().get(link).then().statusCode(404);

    page.navigate("/account");
    page.getByLabel("Current password").fill(Fixtures.PASSWORD);
    page.getByLabel("New password").fill("another password");
    page.getByLabel("The same again").fill("another password");
    press(page, "Change password");
    assertThat(page.locator("main")).containsText("Your password is changed.");
    browser.check(page, "account");
  }
}
