package dev.nerode.api;

import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.nullValue;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.course.Attempt;
import dev.nerode.course.ProblemView;
import dev.nerode.course.Problems;
import dev.nerode.course.Submissions;
import dev.nerode.server.Fixtures;
import dev.nerode.server.Fixtures.Classroom;
import dev.nerode.store.Refusal;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** How terms and staff decide a grade. A wrong answer scores 0 here, and a right one 10. */
@QuarkusTest
class GradesTest {
  private static final Instant DUE = Instant.parse("2020-03-02T12:00:00Z");

  @Inject Fixtures fixtures;
  @Inject Submissions submissions;
  @Inject Problems problems;

  private String exercise;
  private Classroom room;

  @BeforeEach
  void openClassroom() {
    exercise = newExercise();
    room = fixtures.classroom(exercise);
  }

  @Test
  void theTimeOfArrivalDecidesLatenessAndAnExtensionLiftsThePenalty() {
    setTerms(
        Map.of(
            "due",
            DUE.toString(),
            "lateUntil",
            DUE.plusSeconds(3600).toString(),
            "latePenalty",
            25));
    assertEquals(
        "closed",
        assertThrows(Refusal.class, () -> submit(Fixtures.RIGHT, DUE.plusSeconds(3601))).code());
    assertFalse(submit(Fixtures.WRONG, DUE).late());
    assertTrue(submit(Fixtures.RIGHT, DUE.plusMillis(1)).late());
    assertEquals(7.5, points());

    staff(Map.of("due", DUE.minusSeconds(1).toString())).put(extension()).then().statusCode(400);
    staff(Map.of("due", DUE.plusSeconds(60).toString())).put(extension()).then().statusCode(204);
    assertEquals(10, points());
    assertTrue(submit(Fixtures.WRONG, DUE.plusSeconds(3660)).late(), "the late window moves along");

    staff(Map.of()).delete(extension()).then().statusCode(204);
    audit()
        .body("pointsBefore", contains(10f, 7.5f))
        .body("pointsAfter", contains(7.5f, 10f))
        .body("[0].actor", equalTo(room.instructor().name()));
  }

  @Test
  void anExtensionNeverEndsBeforeTheClassIsDue() {
    setTerms(Map.of("due", DUE.toString()));
    staff(Map.of("due", DUE.plusSeconds(60).toString())).put(extension()).then().statusCode(204);
    setTerms(Map.of("due", DUE.plusSeconds(600).toString()));
    assertFalse(submit(Fixtures.RIGHT, DUE.plusSeconds(300)).late());
  }

  @Test
  void extraAttemptsAddToTheLimitAndTheLastScoreCanCount() {
    setTerms(Map.of("maxAttempts", 1));
    submit(Fixtures.RIGHT, Instant.now());
    assertEquals(
        "no-attempts-left",
        assertThrows(Refusal.class, () -> submit(Fixtures.WRONG, Instant.now())).code());
    staff(Map.of("extraAttempts", 1)).put(extension()).then().statusCode(204);
    submit(Fixtures.WRONG, Instant.now());
    assertEquals(10, points());
    setTerms(Map.of("scoring", "last"));
    assertEquals(0, points());
  }

  @Test
  void anOverrideStandsUntilItIsTakenBack() {
    String override =
        "/api/v1/items/"
            + problems.of(room.student(), room.assignmentId()).get(0).itemId()
            + "/overrides/"
            + room.student().id();
    staff(Map.of("points", 10.5)).put(override).then().statusCode(400);
    staff(Map.of("points", 3.33, "comment", "See me")).put(override).then().statusCode(204);
    submit(Fixtures.RIGHT, Instant.now());
    assertEquals(3.33, points());
    ownProblems().body("[0].comment", equalTo("See me"));
    staff(Map.of()).delete(override).then().statusCode(204);
    assertEquals(10, points());
    audit().body("action", contains("restore", "override")).body("[1].pointsBefore", nullValue());
  }

  @Test
  void aReviewedAnswerCountsAndCostsNoAttempt() {
    long id =
        fixtures.undecided(room.student(), fixtures.problem(room.student(), room.assignmentId()));
    String queue = "/api/v1/courses/" + room.courseId() + "/undecided";
    fixtures.api(room.instructor()).get(queue).then().body("id", contains((int) id));
    staff(Map.of("score", 0.8)).put("/api/v1/submissions/" + id + "/review").then().statusCode(204);
    assertEquals(8, points());
    ownProblems().body("[0].attempts", equalTo(0));
    fixtures.api(room.instructor()).get(queue).then().body("", hasSize(0));
    long decided = submit(Fixtures.WRONG, Instant.now()).id();
    staff(Map.of("score", 1))
        .put("/api/v1/submissions/" + decided + "/review")
        .then()
        .statusCode(409);
  }

  @Test
  void ofAPoolOnlyTheBestCountAndADrawnPoolDealsOnlySoMany() {
    List<String> open = List.of(newExercise(), newExercise(), newExercise());
    List<String> drawn = List.of(newExercise(), newExercise(), newExercise());
    setTerms(
            Map.of(
                "pools",
                List.of(
                    Map.of("exercises", open, "choose", 2, "points", 4),
                    Map.of("exercises", drawn, "choose", 1, "points", 1, "drawn", true))))
        .body("maxPoints", equalTo(19f));
    List<ProblemView> dealt = problems.of(room.student(), room.assignmentId());
    assertEquals(5, dealt.size());
    dealt.forEach(
        problem ->
            submissions.submit(room.student(), problem.id(), Fixtures.RIGHT, null, Instant.now()));
    assertEquals(19, points());
  }

  @Test
  void theFeedbackLevelAndTheTimeForSolutionsBindTheStudentAlone() {
    setTerms(Map.of("feedback", "verdict", "solutions", "when-done", "maxAttempts", 2));
    String problem = "/api/v1/problems/" + fixtures.problem(room.student(), room.assignmentId());
    assertEquals(List.of(), submit(Fixtures.WRONG, Instant.now()).result().counterexamples());
    fixtures
        .api(room.student())
        .get(problem + "/submissions")
        .then()
        .body("[0].counterexamples", hasSize(0));
    fixtures
        .api(room.instructor())
        .get(problem + "/submissions")
        .then()
        .body("[0].counterexamples[0].word", equalTo("ba"));
    fixtures.api(room.student()).get(problem + "/solution").then().statusCode(403);
    submit(Fixtures.WRONG, Instant.now());
    fixtures.api(room.student()).get(problem + "/solution").then().statusCode(200);
  }

  @Test
  void draftsAndAssignmentsThatHaveNotOpenedDoNotExistForStudents() {
    for (Map<String, ?> hidden :
        List.of(Map.of("published", false), Map.of("opens", "2099-01-01"))) {
      setTerms(hidden);
      ownProblems().statusCode(404);
      fixtures.api(room.student()).get("/api/v1/assignments").then().body("", hasSize(0));
    }
  }

  @Test
  void anAssignmentThatWasReadCanBeSentBackUnchanged() {
    String read =
        setTerms(
                Map.of(
                    "due",
                    "2031-02-03",
                    "pools",
                    List.of(Map.of("exercises", List.of(newExercise()), "choose", 1))))
            .extract()
            .asString();
    assertEquals(read, fixtures.api(room.instructor()).body(read).put(assignment()).asString());
  }

  @Test
  void workCannotBeDeletedWithItsExerciseOrAssignment() {
    submit(Fixtures.RIGHT, Instant.now());
    staff(Map.of("title", "Other", "exercises", List.of(newExercise())))
        .put(assignment())
        .then()
        .body("code", equalTo("item-has-work"));
    staff(Map.of()).delete(assignment()).then().statusCode(409);
    assertEquals(10, points());
  }

  @Test
  void aCopyKeepsTheHourOnTheClockAndHasNoStudents() {
    String course = "/api/v1/courses/" + room.courseId();
    staff(Map.of("timeZone", "Europe/Madrid")).patch(course).then().statusCode(200);
    setTerms(Map.of("due", "2031-02-03T18:00"));
    String copy =
        "/api/v1/courses/"
            + staff(Map.of("name", "Autumn", "days", 210)).post(course + "/copies").path("id");
    fixtures
        .api(room.instructor())
        .get(copy + "/assignments")
        .then()
        .body("due", contains("2031-09-01T18:00:00+02:00"))
        .body("[0].exercises", contains(exercise));
    fixtures
        .api(room.instructor())
        .get(copy + "/members")
        .then()
        .body("role", contains("instructor"));
  }

  private String newExercise() {
    return fixtures.exercise(Fixtures.ENDS_IN_A + "partialCredit: false\n");
  }

  private ValidatableResponse setTerms(Map<String, ?> terms) {
    Map<String, Object> plan = new HashMap<>(terms);
    plan.put("title", "Homework");
    plan.put("exercises", List.of(exercise));
    return staff(plan).put(assignment()).then().statusCode(200);
  }

  private Attempt submit(String answer, Instant arrived) {
    return submissions.submit(
        room.student(),
        fixtures.problem(room.student(), room.assignmentId()),
        answer,
        null,
        arrived);
  }

  private double points() {
    return fixtures
        .api(room.instructor())
        .get("/api/v1/courses/" + room.courseId() + "/gradebook")
        .jsonPath()
        .getDouble("rows[0].total");
  }

  private ValidatableResponse ownProblems() {
    return fixtures.api(room.student()).get(assignment() + "/problems").then();
  }

  private ValidatableResponse audit() {
    return fixtures
        .api(room.instructor())
        .get("/api/v1/courses/" + room.courseId() + "/audit")
        .then();
  }

  private RequestSpecification staff(Map<String, ?> body) {
    return fixtures.api(room.instructor()).body(body);
  }

  private String assignment() {
    return "/api/v1/assignments/" + room.assignmentId();
  }

  private String extension() {
    return assignment() + "/extensions/" + room.student().id();
  }
}
