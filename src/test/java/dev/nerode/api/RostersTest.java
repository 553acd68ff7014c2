package dev.nerode.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.account.Accounts;
import dev.nerode.account.User;
import dev.nerode.course.Members;
import dev.nerode.course.Role;
import dev.nerode.server.Fixtures;
import dev.nerode.server.Fixtures.Classroom;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RostersTest {
  @Inject Fixtures fixtures;
  @Inject Accounts accounts;
  @Inject Members members;

  private Classroom room;
  private String course;
  private String newcomer;

  @BeforeEach
  void openClassroom() {
    room = fixtures.classroom();
    course = "/api/v1/courses/" + room.courseId();
    newcomer = "new-" + room.student().username();
  }

  @Test
  void aPreviewChangesNothingAndASecondImportNothingMore() {
    String roster =
        String.join(
            "\n",
            "username,name,role",
            newcomer + ",Ann,",
            fixtures.user().username() + ",Bo,TA",
            room.instructor().username() + ",Me,student",
            "no spaces,Cy,",
            newcomer + ",Ann,");
    send("?preview=true", roster)
        .body("lines.outcome", contains("new-account", "added", "member", "skipped", "skipped"))
        .body("lines[4].fault", containsString("line 2"))
        .body("missing", contains(room.student().username()));
    assertTrue(accounts.named(newcomer).isEmpty());

    send("?removeMissing=true", roster).body("skipped", equalTo(2));
    send("", roster)
        .body("lines.outcome", contains("member", "member", "member", "skipped", "skipped"))
        .body("lines.role[0..2]", contains("student", "assistant", "instructor"));
    fixtures.api(room.student()).get("/api/v1/assignments").then().body("", hasSize(0));
  }

  @Test
  void anInstructorResetsOnlyAccountsThatReachNothingBeyondTheirCourses() {
    send("", newcomer);
    long id = accounts.named(newcomer).orElseThrow().id;
    fixtures
        .api(room.instructor())
        .post(course + "/password-links")
        .then()
        .body("username", contains(newcomer));
    passwordLink(id).statusCode(201);
    passwordLink(room.student().id()).statusCode(403);

    members.enrol(fixtures.course(fixtures.instructor()), id, Role.STUDENT);

    passwordLink(id).statusCode(403).body("code", equalTo("ask-admin"));
    fixtures.api(room.instructor()).post(course + "/password-links").then().body("", hasSize(0));
  }

  @Test
  void aCodeLetsStudentsInButNeitherDemotesStaffNorReadmitsTheRemoved() {
    String old = fixtures.api(room.instructor()).post(course + "/join-code").path("code");
    String code = fixtures.api(room.instructor()).post(course + "/join-code").path("code");
    User student = fixtures.user();
    join(student, old).statusCode(404);
    join(student, " " + code.substring(0, 5).toUpperCase(Locale.ROOT) + "-" + code.substring(5))
        .statusCode(200);
    fixtures.api(student).get("/api/v1/courses").then().body("role", contains("student"));
    join(room.instructor(), code).statusCode(200);
    fixtures
        .api(room.instructor())
        .delete(course + "/members/" + student.id())
        .then()
        .statusCode(204);
    join(student, code).statusCode(403);
    fixtures
        .api(room.instructor())
        .delete(course + "/members/" + room.instructor().id())
        .then()
        .body("code", equalTo("last-instructor"));
  }

  private ValidatableResponse send(String query, String roster) {
    return fixtures
        .api(room.instructor())
        .contentType("text/csv")
        .body(roster.getBytes(UTF_8))
        .post(course + "/roster" + query)
        .then()
        .statusCode(200);
  }

  private ValidatableResponse passwordLink(long accountId) {
    return fixtures
        .api(room.instructor())
        .post(course + "/members/" + accountId + "/password-link")
        .then();
  }

  private ValidatableResponse join(User user, String code) {
    return fixtures.api(user).body(Map.of("code", code)).post("/api/v1/join").then();
  }
}
