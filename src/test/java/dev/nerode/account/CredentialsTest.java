package dev.nerode.account;

import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.nerode.account.Credential.Purpose;
import dev.nerode.server.Fixtures;
import dev.nerode.store.Refusal;
import dev.nerode.store.Sql;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CredentialsTest {
  private static final String ME = "/api/v1/users/me";

  @Inject Fixtures fixtures;
  @Inject Sql sql;
  @Inject Accounts accounts;
  @Inject Credentials credentials;

  @Test
  void aSessionEndsAfterADayUnusedAndEverythingEndsWhenItExpires() {
    User user = fixtures.user();
    RequestSpecification session = fixtures.browser(user);
    RequestSpecification token = fixtures.api(user);

    for (int day = 0; day < 2; day++) {
      age(user, "used_at", "23 hours");
      session.get(ME).then().statusCode(200);
    }
    age(user, "used_at", "25 hours");
    session.get(ME).then().statusCode(401);
    token.get("/api/v1/tokens").then().body("purpose", contains("token"));

    age(user, "expires_at", "90 days");
    token.get(ME).then().statusCode(401);
  }

  @Test
  void aUserRevokesAllButTheSessionInUseAndAnAdminRevokesThatToo() {
    User user = fixtures.user();
    RequestSpecification classmate = fixtures.api(fixtures.user());
    RequestSpecification token = fixtures.api(user);
    RequestSpecification session = fixtures.browser(user);
    session.get("/api/v1/tokens").then().body("current", contains(true, false));

    session.post("/account/revoke-others").then().statusCode(303);
    token.get(ME).then().statusCode(401);
    session.get(ME).then().statusCode(200);

    fixtures
        .api(fixtures.admin())
        .delete("/api/v1/users/" + user.id() + "/tokens")
        .then()
        .statusCode(204);
    session.get(ME).then().statusCode(401);
    classmate.get(ME).then().statusCode(200);
  }

  @Test
  void neitherATokenNorAnOldSessionMakesANewToken() {
    User user = fixtures.user();
    RequestSpecification session = fixtures.browser(user);
    age(user, "created_at", "16 minutes");

    session.post("/account/tokens").then().cookie("nerode-flash", startsWith("bad"));
    fixtures.api(user).redirects().follow(false).post("/account/tokens").then().statusCode(303);
    assertEquals(2, credentials.of(user, "").size());
  }

  @Test
  void aResetLinkLastsADaySurvivesAWeakChoiceAndWorksOnce() {
    User user = fixtures.user();
    Credentials.Issued link = credentials.issue(user.id(), Purpose.PASSWORD_LINK);
    assertEquals(23, Duration.between(Instant.now(), link.expiresAt()).toHours());

    assertEquals(
        "easy-password",
        assertThrows(Refusal.class, () -> credentials.choosePassword(link.secret(), "password1"))
            .code());
    assertEquals(user, credentials.choosePassword(link.secret(), Fixtures.PASSWORD));
    assertEquals(
        "dead-link",
        assertThrows(
                Refusal.class, () -> credentials.choosePassword(link.secret(), Fixtures.PASSWORD))
            .code());
  }

  @Test
  void aLinkThatWasMadeForAStudentDoesNotOpenTheAdminTheyBecome() {
    User user = fixtures.user();
    String link = credentials.issue(user.id(), Purpose.PASSWORD_LINK).secret();
    accounts.change(fixtures.admin(), user.id(), new Accounts.Change(null, true, null, null));
    fixtures.visitor().get("/password/" + link).then().statusCode(404);
  }

  private void age(User user, String column, String interval) {
    sql.update(
        "update credential set " + column + " = " + column + " - ?::interval where account_id = ?",
        interval,
        user.id());
  }
}
