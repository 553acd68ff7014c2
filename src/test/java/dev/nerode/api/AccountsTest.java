package dev.nerode.api;

import static org.hamcrest.Matchers.equalTo;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.nerode.account.User;
import dev.nerode.server.Fixtures;
import dev.nerode.store.Sql;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AccountsTest {
  @Inject Fixtures fixtures;
  @Inject Sql sql;

  @Test
  void changingAPasswordRevokesEveryTokenAndSession() {
    User user = fixtures.user();
    RequestSpecification session = fixtures.browser(user);
    String token =
        signIn(" " + user.username().toUpperCase(Locale.ROOT), Fixtures.PASSWORD)
            .statusCode(201)
            .extract()
            .path("token");
    assertFalse(sql.exists("select from credential where digest = ?", token));

    fixtures
        .api(user)
        .body(Map.of("current", Fixtures.PASSWORD, "password", "a new password"))
        .put("/api/v1/users/me/password")
        .then()
        .statusCode(204);

    RestAssured.given()
        .header("Authorization", "Bearer " + token)
        .get("/api/v1/users/me")
        .then()
        .statusCode(401);
    session.get("/api/v1/users/me").then().statusCode(401);
    signIn(user.username(), Fixtures.PASSWORD).statusCode(401);
    signIn(user.username(), "a new password").statusCode(201);
  }

  @Test
  void aDisabledUserIsOutAtOnceAndAnAdminCannotDisableThemselves() {
    User user = fixtures.user();
    RequestSpecification before = fixtures.api(user);
    disable(user).statusCode(200);
    before.get("/api/v1/users/me").then().statusCode(401);
    signIn(user.username(), Fixtures.PASSWORD).body("code", equalTo("wrong-password"));
    disable(fixtures.admin()).statusCode(409);
  }

  @Test
  void theTenthWrongPasswordMakesTheAccountWait() {
    User user = fixtures.user();
    signIn(user.username(), "a wrong guess").statusCode(401);
    sql.update("update sign_in_failure set failures = 9 where username = ?", user.username());
    signIn(user.username(), "a wrong guess").statusCode(401);
    signIn(user.username(), Fixtures.PASSWORD).statusCode(429).header("Retry-After", "60");
  }

  private ValidatableResponse disable(User user) {
    return fixtures
        .api(fixtures.admin())
        .body(Map.of("active", false))
        .patch("/api/v1/users/" + user.id())
        .then();
  }

  private static ValidatableResponse signIn(String username, String password) {
    return RestAssured.given()
        .contentType(ContentType.JSON)
        .body(Map.of("username", username, "password", password))
        .post("/api/v1/tokens")
        .then();
  }
}
