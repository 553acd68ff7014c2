package dev.nerode.lms;

import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.http.Site;
import dev.nerode.lms.fake.FakeLms;
import dev.nerode.lms.fake.FakeLms.Mode;
import dev.nerode.lms.fake.FakeServer.Answer;
import dev.nerode.lms.fake.Tab;
import dev.nerode.lms.fake.Tab.Landing;
import dev.nerode.server.Fixtures;
import dev.nerode.store.Secrets;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@QuarkusTest
class RegistrationTest {
  @Inject Campus campus;
  @Inject Fixtures fixtures;
  @Inject Site site;

  @AfterEach
  void close() {
    campus.close();
  }

  @ParameterizedTest
  @EnumSource
  void anInvitationRegistersOnePlatformWhichMayThenFrameUs(Mode mode) {
    FakeLms lms = campus.start(mode);
    String invitation = campus.invite();
    String framer = " " + lms.server.origin() + " ";
    assertFalse((loginPolicy() + " ").contains(framer));

    Landing page = new Tab().get(lms.registrationAddress(invitation));
    assertEquals(200, page.status(), page::text);
    assertTrue(page.policy().endsWith("frame-ancestors " + lms.server.origin()));
    assertTrue((loginPolicy() + " ").contains(framer));
    assertEquals(site.address("/lti/launch"), lms.registration.at("/redirect_uris/0").asText());
    assertEquals(5, lms.registration.path("scope").asText().split(" ").length);
    JsonNode picker = lms.registration.path(FakeLms.TOOL).at("/messages/0");
    assertEquals(
        lms.isMoodle() ? "ContentArea" : "assignment_selection",
        picker.at("/placements/0").asText());
    assertEquals(lms.isMoodle() ? List.of("7") : List.of(), stored(lms).get("deployments"));
    assertEquals("", stored(lms).get("audience"));

    FakeLms second = campus.start(mode);
    assertEquals(404, new Tab().get(second.registrationAddress(invitation)).status());
    assertEquals(List.of(), second.server.requests("GET", ""));
  }

  @Test
  void aRegistrationThatFailsSaysWhyAndLeavesTheInvitationGood() {
    FakeLms lms = campus.start(Mode.MOODLE);
    String address = lms.registrationAddress(campus.invite());
    lms.issuer = "https://another.invalid";
    assertRefused(address, "speaks for another issuer");
    assertNull(lms.registration);

    lms.issuer = lms.site();
    lms.server.meddle("/register", (request, usual) -> Answer.of(401, "token_already_used"));
    assertRefused(address, "token_already_used");
    lms.server.meddle(
        "configuration",
        (request, usual) -> Answer.of(302, "").with("Location", lms.site() + "/elsewhere"));
    assertRefused(address, "HTTP 302");
    assertEquals(List.of(), lms.server.requests("GET", "/elsewhere"));
    lms.server.meddle("configuration", (request, usual) -> Answer.of(200, " ".repeat(9 << 20)));
    assertRefused(address, "> 8 MB");

    lms.server.recover();
    assertEquals(200, new Tab().get(address).status());
  }

  @ParameterizedTest
  @EnumSource
  void byHandAnAddressAndAClientIdAreEnough(Mode mode) {
    FakeLms lms = campus.start(mode);
    if (!lms.isMoodle()) {
      lms.issuer = "https://canvas.instructure.com";
    }
    Map<String, Object> typed =
        Map.of(
            "product",
            mode.name(),
            "address",
            " " + lms.site() + "/ ",
            "clientId",
            lms.clientId + "\u00a0");
    register(typed).statusCode(201).body("origins", contains(lms.server.origin()));
    register(typed).statusCode(409).body("code", is("already-registered"));

    Campus.Lesson lesson = campus.lesson(lms, fixtures.exercise(Fixtures.ENDS_IN_A));
    campus.give(lesson, campus.student(lesson, "5"), 7.0);
    campus.await(() -> lesson.grade("5"), 7.0);

    String platform = "/api/v1/lms/platforms/" + stored(lms).get("id");
    fixtures.api(fixtures.admin()).delete(platform).then().statusCode(409);
    Map<String, Object> off = new HashMap<>(typed);
    off.put("active", false);
    fixtures.api(fixtures.admin()).body(off).put(platform).then().statusCode(200);
    assertEquals(403, new Tab().begin(lms.open(lesson.activity(), "5", "Learner")).status());
    assertFalse((loginPolicy() + " ").contains(lms.server.origin() + " "));
  }

  @Test
  void hostedCanvasSignsInAtAnotherHostThanTheSchools() {
    register(
            Map.of(
                "product",
                "canvas",
                "address",
                "school.beta.instructure.com/courses/1",
                "clientId",
                Secrets.random(),
                "active",
                false))
        .body("issuer", is("https://canvas.beta.instructure.com"))
        .body("authorizationUrl", is("https://sso.beta.canvaslms.com/api/lti/authorize_redirect"))
        .body("tokenUrl", is("https://school.beta.instructure.com/login/oauth2/token"))
        .body(
            "origins",
            contains("https://sso.beta.canvaslms.com", "https://school.beta.instructure.com"));
  }

  @Test
  void aBadRegistrationNamesItsFault() {
    register(Map.of("product", "moodle", "address", "http://moodle.invalid", "clientId", "1"))
        .statusCode(400)
        .body("detail", containsString("NERODE_LMS_LOCAL_HOSTS=moodle.invalid"));
    register(
            Map.of(
                "product",
                "moodle",
                "address",
                "moodle.invalid",
                "clientId",
                "1",
                "origins",
                List.of("a; script-src *")))
        .statusCode(400)
        .body("detail", containsString("is not a web address"));
    register(Map.of("issuer", "https://lms.invalid", "clientId", "1"))
        .statusCode(400)
        .body("detail", containsString("authentication request URL"));
  }

  @Test
  void canvasGetsItsConfigurationAsJson() {
    RestAssured.get("/lti/canvas.json")
        .then()
        .body("oidc_initiation_url", is(site.address("/lti/login")))
        .body("public_jwk_url", is(site.address("/lti/jwks")))
        .body("scopes", hasItem(FakeLms.AGS + "scope/score"))
        .body("extensions[0].privacy_level", is("public"))
        .body("extensions[0].settings.placements.placement", hasItem("assignment_selection"));
  }

  @Test
  void aKeyIsPublishedBeforeItIsUsedAndForOneRotationAfter() {
    String first = rotate();
    List<String> before = RestAssured.get("/lti/jwks").path("keys.kid");
    String second = rotate();
    assertTrue(before.contains(second) && !second.equals(first));
    RestAssured.get("/lti/jwks")
        .then()
        .body("keys.kid", hasItems(first, second))
        .body("keys", hasSize(3))
        .body(
            "keys.collectMany { it.keySet() }.unique()",
            containsInAnyOrder("kty", "kid", "use", "alg", "n", "e"));
    assertEquals("Week 1", campus.lesson(Mode.MOODLE).activity().title());
  }

  private String rotate() {
    return fixtures.api(fixtures.admin()).post("/api/v1/lms/keys").path("kid");
  }

  private ValidatableResponse register(Map<String, ?> body) {
    return fixtures.api(fixtures.admin()).body(body).post("/api/v1/lms/platforms").then();
  }

  private Map<String, Object> stored(FakeLms lms) {
    return fixtures
        .api(fixtures.admin())
        .get("/api/v1/lms/platforms")
        .path("find { it.clientId == '%s' }", lms.clientId);
  }

  private String loginPolicy() {
    return new Tab().get(site.address("/login")).policy();
  }

  private static void assertRefused(String address, String why) {
    Landing page = new Tab().get(address);
    assertTrue(page.status() / 100 == 4 && page.text().contains(why), page::text);
  }
}
