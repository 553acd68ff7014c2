package dev.nerode.lms;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.FrameLocator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.WaitUntilState;
import dev.nerode.account.User;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.lms.Campus.Lesson;
import dev.nerode.lms.fake.FakeCourse;
import dev.nerode.lms.fake.FakeCourse.Activity;
import dev.nerode.lms.fake.FakeLms;
import dev.nerode.lms.fake.FakeLms.Mode;
import dev.nerode.lms.fake.FakeServer.Answer;
import dev.nerode.lms.fake.Visit;
import dev.nerode.server.Fixtures;
import dev.nerode.store.Sql;
import dev.nerode.text.Voice;
import dev.nerode.web.Browser;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** In Chromium. The LMS is at 127.0.0.1 and we are at localhost, which are different sites. */
@QuarkusTest
@Tag(Browser.TAG)
class InsideTheLmsTest {
  @Inject Campus campus;
  @Inject Fixtures fixtures;
  @Inject Browser browser;
  @Inject Sql sql;

  @AfterEach
  void close() {
    campus.close();
    browser.closePages();
  }

  @Test
  void fromRegistrationToGradeInAFrameWithThirdPartyCookiesBlocked() {
    FakeLms lms = campus.start(Mode.MOODLE);
    Page admin = browser.open(fixtures.admin(), "/admin/lms");
    admin.getByText("Invite an LMS").click();
    String invitation = admin.locator(".copyable input").inputValue();
    browser.check(admin, "lms-invitation");
    admin.navigate(
        lms.site()
            + "/frame?address="
            + URLEncoder.encode(lms.registrationAddress(invitation), UTF_8));
    assertThat(admin).hasTitle("org.imsglobal.lti.close");

    FakeCourse course = lms.course();
    FrameLocator picker =
        browser.open(lms.pick(course, Campus.TEACHER).page()).frameLocator("#tool");
    picker.getByLabel("Find exercises").fill("DFA minimize");
    assertThat(picker.locator("[value='regular/nfa-to-dfa']")).isHidden();
    picker.locator("[value='regular/minimize-dfa']").check();
    picker.getByText("Create and add (1)").click();
    assertThat(picker.getByText("Added")).isVisible();
    Activity activity = course.add(lms.lastItem());

    Page page = browser.open(lms.open(activity, "5", "Learner").page());
    FrameLocator tool = page.frameLocator("#tool");
    tool.locator(".problems a").click();
    assertEquals(
        "",
        tool.locator("body[data-ready]")
            .evaluate(
                "() => { document.cookie = 'a=1; SameSite=None; Secure'; return document.cookie; }"),
        "third-party cookies are blocked");
    String dealt = sql.one(String.class, "select variant from problem order by id desc limit 1");
    tool.getByText("Text", new FrameLocator.GetByTextOptions().setExact(true)).click();
    tool.getByLabel("Your answer as text")
        .fill(Variant.restore(dealt).solution().in(Voice.ENGLISH));
    tool.locator("#answer-form [type=submit]").click();
    campus.await(() -> activity.column().grade("5"), 10.0);
    tool.getByText("Español").click();
    assertThat(tool.locator("html")).hasAttribute("lang", "es");
  }

  @Test
  void withNoCookiesInFramesMoodleGoesOnInANewWindow() {
    Lesson lesson = campus.lesson(Mode.MOODLE);
    Page course = withNoCookiesInFrames(lesson.lms().open(lesson.activity(), "5", "Learner"));
    assertThat(newWindow(course).locator("h1")).hasText("Week 1");

    Page form =
        withNoCookiesInFrames(lesson.lms().pick(lesson.activity().course(), Campus.TEACHER));
    Page picker = newWindow(form);
    assertThat(picker.locator("h1")).hasText("Choose an assignment");
    browser.check(picker, "lms-picker");
    picker.waitForClose(() -> picker.locator("[name=assignment]").click());
    assertThat(form.frameLocator("#tool").getByText("Added")).isVisible();
  }

  @Test
  void withNoCookiesInFramesCanvasKeepsTheProofInItsStorage() {
    Lesson lesson = campus.lesson(Mode.CANVAS);
    FrameLocator picker =
        withNoCookiesInFrames(lesson.lms().pick(lesson.activity().course(), Campus.TEACHER))
            .frameLocator("#tool");
    picker.locator("[name=assignment]").click();
    assertThat(picker.getByText("Added")).isVisible();

    Page course = withNoCookiesInFrames(lesson.lms().open(lesson.activity(), "5", "Learner"));
    assertThat(course.frameLocator("#tool").locator("form#launch")).isVisible();
    assertThat(newWindow(course).locator("h1")).hasText("Week 1");
  }

  @Test
  void aStorageThatIsLateIsAskedUntilItAnswers() {
    Lesson lesson = campus.lesson(Mode.CANVAS);
    CompletableFuture<Void> loaded = new CompletableFuture<>();
    lesson
        .lms()
        .server
        .meddle(
            "/storage",
            (request, usual) -> {
              loaded.get();
              return Answer.of(
                  200, usual.answer(request).body() + "<script>deafTo = 'lti.get_data'</script>");
            });
    Page course = withNoCookiesInFrames(lesson.lms().open(lesson.activity(), "5", "Learner"));
    FrameLocator tool = course.frameLocator("#tool");
    assertThat(tool.locator("#launch a")).isVisible();

    loaded.complete(null);
    assertThat(tool.getByText("has not answered yet")).isVisible();
    course.frame("post_message_forwarding").evaluate("deafTo = ''");
    assertThat(newWindow(course).locator("h1")).hasText("Week 1");
  }

  @Test
  void anAdminRegistersByHandAndAnInstructorSeesHowEachGradeStands() {
    FakeLms lms = campus.start(Mode.MOODLE);
    Page admin = browser.open(fixtures.admin(), "/admin/lms/new");
    admin.getByLabel("Client ID").fill(lms.clientId);
    admin.getByText("Save").click();
    assertThat(admin.locator("[role=alert]")).containsText("address");
    admin.getByLabel("Its address").fill(lms.site());
    browser.check(admin, "lms-by-hand");
    admin.getByText("Save").click();
    assertThat(admin.locator(".notice")).hasText("The registration is saved.");
    browser.check(admin, "lms-platforms");
    admin.locator("tr:has-text('" + lms.clientId + "') a").click();
    admin.getByLabel("Name").fill("Campus");
    admin.getByText("Save").click();
    assertThat(admin.locator("tr:has-text('" + lms.clientId + "') a")).hasText("Campus");

    Lesson lesson = campus.lesson(lms, "regular/minimize-dfa");
    List<User> students = List.of(campus.student(lesson, "5"), campus.student(lesson, "6"));
    lesson.activity().course().members.remove("6");
    students.forEach(student -> campus.give(lesson, student, 7.5));
    campus.await(() -> campus.grades(lesson).getList("state"), List.of("failed", "sent"));
    Page page = browser.open(lesson.teacher(), "/teach/courses/" + lesson.courseId() + "/lms");
    page.getByText("Import the roster").click();
    assertThat(page.locator(".notice")).containsText("Marked as having left: 1.");
    assertThat(page.locator("#deliveries .badge")).hasText(new String[] {"failed", "sent"});
    browser.check(page, "lms-sync");

    lesson.activity().column().set("5", 1.0, Instant.EPOCH);
    page.getByText("Compare with the LMS").click();
    assertThat(page.getByText("0 grades agree, and 2 differ.")).isVisible();
    browser.check(page, "lms-comparison");
    page.getByText("Resend: Member 5").click();
    campus.await(() -> lesson.grade("5"), 7.5);
  }

  private Page withNoCookiesInFrames(Visit visit) {
    Page page = browser.open("about:blank");
    page.setExtraHTTPHeaders(Map.of(NoCookiesInFrames.HEADER, "yes"));
    page.navigate(visit.page(), new Page.NavigateOptions().setWaitUntil(WaitUntilState.COMMIT));
    return page;
  }

  private static Page newWindow(Page lms) {
    return lms.waitForPopup(() -> lms.frameLocator("#tool").locator("#launch .primary").click());
  }
}
