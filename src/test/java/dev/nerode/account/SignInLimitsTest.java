package dev.nerode.account;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.nerode.server.Fixtures;
import dev.nerode.store.Refusal;
import dev.nerode.store.Sql;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SignInLimitsTest {
  @Inject Fixtures fixtures;
  @Inject Sql sql;
  @Inject Accounts accounts;
  @Inject Credentials credentials;
  @Inject SignIn signIn;

  @Test
  void oneStudentsWrongPasswordsHoldBackNoClassmateBehindTheSameAddress() {
    User forgetful = fixtures.user();
    failed(forgetful.username(), "192.0.2.1", Throttle.SUSPECT_AFTER);
    User classmate = fixtures.user();

    assertEquals("throttled", refusal(signIn, forgetful, Fixtures.PASSWORD, "192.0.2.1"));
    assertEquals(classmate, enter(classmate, "192.0.2.1"));
  }

  @Test
  void anAddressThatFailsOnManyAccountsGetsFewerTriesAtEach() {
    User user = fixtures.user();
    failed(user.username(), "192.0.2.2", Throttle.FROM_A_SUSPECT);
    assertEquals("wrong-password", refusal(signIn, user, "a wrong guess", "192.0.2.2"));

    failed("someone else", "192.0.2.2", Throttle.SUSPECT_AFTER);
    assertEquals("throttled", refusal(signIn, user, "a wrong guess", "192.0.2.2"));
    assertEquals(user, enter(user, "192.0.2.3"));
  }

  @Test
  void aSecondServerGoesOnFromTheFirstOnesCountAndTheWaitEnds() {
    SignIn second = new SignIn(accounts, credentials, new Throttle(sql));
    User user = fixtures.user();
    failed(user.username(), "192.0.2.4", Throttle.FROM_ONE_SOURCE - 1);

    assertEquals("wrong-password", refusal(signIn, user, "a wrong guess", "192.0.2.4"));
    assertEquals("throttled", refusal(second, user, Fixtures.PASSWORD, "192.0.2.4"));

    sql.update(
        "update sign_in_failure set last_at = now() - interval '61 seconds' where username = ?",
        user.username());
    assertEquals(user, enter(user, "192.0.2.4"));
  }

  @Test
  void othersWrongPasswordsDoNotKeepAStudentOutOfTheirOwnBrowser() {
    User user = fixtures.user();
    String ownBrowser = logIn(user, "none").cookie("nerode-browser");
    String classmatesBrowser =
        credentials.issue(fixtures.user().id(), Credential.Purpose.KNOWN_BROWSER).secret();
    failed(user.username(), "192.0.2.5", Throttle.FROM_ALL_SOURCES);

    assertEquals(429, logIn(user, classmatesBrowser).statusCode());
    fixtures
        .visitor()
        .cookie("nerode-session", ownBrowser)
        .get("/api/v1/users/me")
        .then()
        .statusCode(401);
    assertEquals(303, logIn(user, ownBrowser).statusCode());
  }

  @Test
  void theLogNamesTheAccountAndTheTrueAddressAndNothingThatWasTyped() {
    User user = fixtures.user();
    try (LogLines log = new LogLines(SecurityLog.CATEGORY)) {
      for (String username : List.of(user.username(), "my password, in the wrong box")) {
        fixtures
            .visitor()
            .header("X-Forwarded-For", "192.0.2.6")
            .formParams("username", username, "password", "a wrong guess")
            .post("/login");
      }
      fixtures.browser(user).get("/password/a-secret-link");

      assertEquals(
          List.of(
              "event=sign-in-failed account=" + user.id() + " address=127.0.0.1",
              "event=sign-in-failed account=- address=127.0.0.1",
              "event=refused status=404 code=dead-link route=PasswordPage.form account="
                  + user.id()
                  + " address=127.0.0.1"),
          log.all().stream().filter(line -> line.contains("address")).toList());
    }
  }

  private Response logIn(User user, String browser) {
    return fixtures
        .visitor()
        .cookie("nerode-browser", browser)
        .formParams("username", user.username(), "password", Fixtures.PASSWORD)
        .post("/login");
  }

  private User enter(User user, String address) {
    return signIn.check(
        user.username(), Fixtures.PASSWORD, new SignIn.Origin(address, Optional.empty()));
  }

  private static String refusal(SignIn server, User user, String password, String address) {
    return assertThrows(
            Refusal.class,
            () ->
                server.check(
                    user.username(), password, new SignIn.Origin(address, Optional.empty())))
        .code();
  }

  private void failed(String username, String address, int times) {
    sql.update("insert into sign_in_failure values (?, ?, ?, now())", username, address, times);
  }
}
