package dev.nerode.lms;

import static dev.nerode.lms.fake.FakeLms.LTI;
import static dev.nerode.lms.fake.FakeLms.ROLE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.account.User;
import dev.nerode.course.Members;
import dev.nerode.course.Role;
import dev.nerode.http.Site;
import dev.nerode.lms.Campus.Lesson;
import dev.nerode.lms.fake.FakeCourse;
import dev.nerode.lms.fake.FakeLms;
import dev.nerode.lms.fake.FakeLms.Mode;
import dev.nerode.lms.fake.Signer;
import dev.nerode.lms.fake.Tab;
import dev.nerode.lms.fake.Tab.Landing;
import dev.nerode.lms.fake.Visit;
import dev.nerode.server.Fixtures;
import dev.nerode.store.Sql;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@QuarkusTest
class LaunchTest {
  @Inject Campus campus;
  @Inject Fixtures fixtures;
  @Inject Members members;
  @Inject Site site;
  @Inject Sql sql;

  @AfterEach
  void close() {
    campus.close();
  }

  @ParameterizedTest
  @EnumSource
  void aFirstLaunchMakesTheUserAndLaterOnesFindThem(Mode mode) {
    Lesson lesson = campus.lesson(mode);
    Tab tab = new Tab();
    Landing page =
        tab.follow(
            student(lesson)
                .with("name", null)
                .with("email", null)
                .with(LTI + "launch_presentation", Map.of("locale", "es_mx")));
    assertEquals("/assignments/" + lesson.assignmentId(), page.address().getPath());
    assertTrue(page.text().contains("Acaba en a"));
    User nameless = campus.user(tab);
    assertEquals("LMS 5", nameless.name());
    assertEquals(Set.of("nerode-session", "nerode-lang"), tab.cookies.keySet());

    assertEquals(nameless.id(), campus.student(lesson, "5").id());
    tab.follow(student(lesson).with("name", null).with("email", ""));
    Members.Person person = members.get(lesson.teacher(), lesson.courseId(), nameless.id());
    assertEquals(
        List.of("Member 5", "5@example.org", mode == Mode.CANVAS ? "c5" : ""),
        List.of(person.name(), person.email(), person.canvasId()));

    Lesson elsewhere = campus.lesson(mode);
    assertNotEquals(lesson.courseId(), elsewhere.courseId());
    assertNotEquals(nameless.id(), campus.student(elsewhere, "5").id(), "the same id and e-mail");
  }

  @Test
  void onlyRolesInTheCourseCount() {
    Lesson lesson = campus.lesson(Mode.CANVAS);
    Map<String, Role> expected =
        Map.of(
            "Learner",
            Role.STUDENT,
            "TeachingAssistant",
            Role.ASSISTANT,
            "Instructor",
            Role.INSTRUCTOR,
            "ContentDeveloper",
            Role.INSTRUCTOR);
    expected.forEach(
        (sent, role) -> {
          Tab tab = new Tab();
          Landing page = tab.follow(lesson.lms().open(lesson.activity(), "5", sent));
          assertEquals(role != Role.STUDENT, page.address().getPath().startsWith("/teach/"));
          assertEquals(lesson.assignmentId(), page.id());
          assertEquals(
              role, members.get(lesson.teacher(), lesson.courseId(), campus.user(tab).id()).role());
        });
    assertRefused(
        lesson.lms().open(lesson.activity(), "6", "Mentor"), "neither a student nor a teacher");
    assertRefused(
        lesson
            .lms()
            .pick(lesson.activity().course(), "7")
            .with(LTI + "roles", List.of(ROLE + "membership#Learner")),
        "Only the course's instructors");
  }

  @Test
  void eachCheckRefusesALaunchThatFailsOnlyIt() {
    Lesson lesson = campus.lesson(Mode.MOODLE);
    long now = Instant.now().getEpochSecond();
    List<String> twoAudiences = List.of("other", lesson.lms().clientId);
    assertRefused(
        student(lesson).signedBy(claims -> Signer.SECOND.sign(claims, "first", "RS256")),
        "signature");
    assertRefused(
        student(lesson).signedBy(claims -> Signer.FIRST.sign(claims, "first", "RS512")),
        "signature");
    assertRefused(
        student(lesson)
            .signedBy(
                claims ->
                    Signer.FIRST
                        .sign(claims)
                        .replaceFirst("^[^.]*(\\.[^.]*\\.).*", "eyJhbGciOiJub25lIn0$1")),
        "signature");
    assertRefused(student(lesson).signedBy(claims -> "not a token"), "signature");
    assertRefused(student(lesson).with("iss", lesson.lms().issuer + "/"), "another issuer");
    assertRefused(student(lesson).with("aud", "other"), "another tool");
    assertRefused(student(lesson).with("aud", twoAudiences), "another tool");
    assertRefused(student(lesson).with("azp", "other"), "another tool");
    assertRefused(student(lesson).with("exp", now - 40), "expired");
    assertRefused(student(lesson).with("exp", null), "expired");
    assertRefused(student(lesson).with("iat", null), "expired");
    assertRefused(student(lesson).with("iat", now + 600), "in the future");
    assertRefused(student(lesson).with("nonce", "other"), "another login");
    assertRefused(student(lesson).with(LTI + "version", "1.1"), "not LTI 1.3");
    assertRefused(student(lesson).with(LTI + "deployment_id", "8"), "deployment 8");
    assertRefused(
        student(lesson).with(LTI + "message_type", "LtiStartProctoring"), "kind of launch");
    assertRefused(student(lesson).with(LTI + "resource_link", null), "kind of launch");
    assertRefused(student(lesson).with("sub", null), "who you are");
    assertRefused(student(lesson).with(LTI + "context", null), "inside a course");
    assertRefused(
        lesson
            .lms()
            .pick(lesson.activity().course(), "2")
            .with(
                FakeLms.DL + "deep_linking_settings",
                Map.of(
                    "accept_types",
                    List.of("ltiResourceLink"),
                    "deep_link_return_url",
                    "https://other.invalid/")),
        "not an address of this LMS");
    assertEquals(1, members.of(lesson.teacher(), lesson.courseId()).size());

    assertEquals(
        200,
        new Tab()
            .follow(student(lesson).with("aud", twoAudiences).with("azp", lesson.lms().clientId))
            .status());
  }

  @Test
  void aLaunchWorksOnceAndOnlyInTheBrowserThatBeganIt() {
    Lesson lesson = campus.lesson(Mode.MOODLE);
    Tab tab = new Tab();
    Visit visit = student(lesson);
    Landing answer = tab.begin(visit);
    Tab twin = new Tab();
    twin.cookies.putAll(tab.cookies);
    assertEquals(200, tab.submit(answer, Map.of()).status());
    assertEquals(403, twin.submit(answer, Map.of()).status());
    assertEquals(
        403, twin.get(site.address("/lti/enter?state=" + answer.fields().get("state"))).status());
    Landing underNewState =
        twin.submit(
            twin.begin(student(lesson)), Map.of("id_token", answer.fields().get("id_token")));
    assertTrue(underNewState.text().contains("another login"));
    assertTrue(twin.follow(visit).text().contains("invalid_request"), "the LMS's own refusal");

    assertTrue(twin.submit(tab.begin(student(lesson)), Map.of()).text().contains("did not begin"));
    Landing late = twin.begin(student(lesson));
    sql.update(
        "update lti_login set expires_at = now() where state = ?", late.fields().get("state"));
    assertEquals(403, twin.submit(late, Map.of()).status());
    assertNull(twin.cookies.get("nerode-session"));
  }

  @Test
  void aProofFromPlatformStorageIsTakenOnlyFromOurOwnPage() {
    Lesson lesson = campus.lesson(Mode.CANVAS);
    Tab frame = new Tab();
    frame.forgetful = true;
    frame.headers.put("Sec-Fetch-Dest", "iframe");
    Map<String, String> launch =
        frame.begin(student(lesson)).html().getElementById("launch").dataset();
    Landing enter = frame.submit(frame.get(launch.get("next")), Map.of());
    assertFalse(enter.body().contains(launch.get("proof")));

    Tab window = new Tab();
    window.headers.put("Origin", lesson.lms().server.origin());
    assertEquals(403, window.submit(enter, Map.of("proof", launch.get("proof"))).status());
    window.headers.put("Origin", site.address(""));
    assertEquals(403, window.submit(enter, Map.of("proof", "wrong")).status());
    assertEquals(
        lesson.assignmentId(), window.submit(enter, Map.of("proof", launch.get("proof"))).id());
  }

  @Test
  void launchesAtOnceMakeOneCourseAndOneUserAndARepeatGetsInOnce() {
    Lesson lesson = campus.lesson(Mode.CANVAS);
    FakeCourse.Activity copy =
        lesson.lms().course(lesson.activity().course()).addCopyOf(lesson.activity());
    List<Landing> firsts =
        together(() -> new Tab().follow(lesson.lms().open(copy, "5", "Learner")));
    assertEquals(1, firsts.stream().map(Landing::id).distinct().count());
    assertEquals(
        1, firsts.stream().map(page -> page.html().select(".clipped").text()).distinct().count());

    Tab tab = new Tab();
    Landing answer = tab.begin(student(lesson));
    List<Landing> repeats =
        together(
            () -> {
              Tab twin = new Tab();
              twin.cookies.putAll(tab.cookies);
              return twin.submit(answer, Map.of());
            });
    assertEquals(
        List.of(200, 403, 403, 403), repeats.stream().map(Landing::status).sorted().toList());
  }

  @Test
  void aNewKeyOfThePlatformIsFetchedButNotForEachUnknownOne() {
    Lesson lesson = campus.lesson(Mode.MOODLE);
    lesson.lms().signer = Signer.SECOND;
    campus.student(lesson, "5");
    for (String keyId : List.of("x", "y")) {
      assertRefused(
          student(lesson).signedBy(claims -> Signer.SECOND.sign(claims, keyId, "RS256")),
          "signature");
    }
    assertEquals(2, lesson.lms().server.requests("GET", "certs.php").size());
  }

  @Test
  void eachDeploymentHasCoursesOfItsOwn() {
    Lesson lesson = campus.lesson(Mode.CANVAS);
    Landing page = new Tab().follow(student(lesson).with(LTI + "deployment_id", "8:other"));
    assertNotEquals(lesson.assignmentId(), page.id());
  }

  private static Visit student(Lesson lesson) {
    return lesson.lms().open(lesson.activity(), "5", "Learner");
  }

  private static List<Landing> together(Supplier<Landing> launch) {
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      return Stream.generate(() -> CompletableFuture.supplyAsync(launch, threads))
          .limit(4)
          .toList()
          .stream()
          .map(CompletableFuture::join)
          .toList();
    } finally {
      threads.shutdown();
    }
  }

  private static void assertRefused(Visit visit, String why) {
    Tab tab = new Tab();
    Landing page = tab.follow(visit);
    assertTrue(
        page.status() == 403 && page.text().contains(why), () -> why + ", not " + page.text());
    assertNull(tab.cookies.get("nerode-session"));
  }
}
