package dev.nerode.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.account.User;
import dev.nerode.server.Fixtures;
import dev.nerode.store.Refusal;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RequestLimitsTest {
  @Inject Fixtures fixtures;
  @Inject Site site;
  @Inject Rates rates;
  @Inject BodyRoom room;

  @Test
  void aBodyThatIsTooLargeIsRefusedWithItsLimit() throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(site.address("/api/v1/tokens")))
            .header("Cookie", "nerode-session=" + fixtures.session(fixtures.user()))
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofByteArray(json(10_000_000)))
            .version(HttpClient.Version.HTTP_1_1)
            .build();
    // RestAssured takes seconds over a body of this size.
    HttpResponse<String> reply =
        HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
    assertEquals(413, reply.statusCode());
    assertTrue(reply.body().contains("at most 10 MB"), reply::body);

    fixtures
        .visitor()
        .contentType(ContentType.URLENC)
        .body("username=" + "a".repeat(1_000_000))
        .post("/login")
        .then()
        .statusCode(413)
        .contentType(ContentType.HTML)
        .body(containsString("at most 1 MB"));
  }

  @Test
  void aBodyThatDoesNotSayItsLengthHasTheSameLimit() {
    RestAssured.given()
        .contentType(ContentType.JSON)
        .body(new ByteArrayInputStream(json(1_100_000)))
        .post("/api/v1/tokens")
        .then()
        .statusCode(413)
        .body("code", equalTo("body-too-large"));
  }

  @Test
  void largeBodiesWaitForRoomSmallOnesDoNotAndTheRoomIsGivenBack() {
    User user = fixtures.user();
    RequestSpecification large =
        fixtures
            .browser(user)
            .contentType(ContentType.URLENC)
            .body("password=" + "a".repeat(200_000));
    room.take(user.id(), BodyRoom.FOR_ONE - 100_000);

    large.post("/account/password").then().statusCode(429).header("Retry-After", "2");
    fixtures
        .browser(user)
        .contentType(ContentType.URLENC)
        .body("password=" + "a".repeat(60_000))
        .post("/account/password")
        .then()
        .statusCode(303);

    room.giveBack(user.id(), BodyRoom.FOR_ONE - 100_000);
    large.post("/account/password").then().statusCode(303);
    await().ignoreExceptions().untilAsserted(() -> room.take(user.id(), BodyRoom.FOR_ONE));
    room.giveBack(user.id(), BodyRoom.FOR_ONE);
  }

  @Test
  void manyCallersTogetherCannotTakeMoreThanTheRoom() {
    BodyRoom empty = new BodyRoom();
    IntStream.range(0, 4).forEach(who -> empty.take(who, BodyRoom.FOR_ALL / 4));
    assertEquals("busy", assertThrows(Refusal.class, () -> empty.take("another", 1)).code());
  }

  @Test
  void anAccountThatHasUsedUpItsRateWaitsAloneAndThenGoesOn() {
    User runaway = fixtures.user();
    Instant later = Instant.now().plusSeconds(100);
    rates.spend(runaway.id(), Rates.BURST, later);

    fixtures
        .api(runaway)
        .get("/api/v1/users/me")
        .then()
        .statusCode(429)
        .body("code", equalTo("too-fast"));
    fixtures.api(fixtures.user()).get("/api/v1/users/me").then().statusCode(200);

    rates.spend(runaway.id(), Rates.EACH_SECOND, later.plusSeconds(1));
    assertThrows(
        Refusal.class, () -> rates.spend(runaway.id(), Rates.REQUEST, later.plusSeconds(1)));
  }

  @Test
  void everyKindOfReplyHasTheProtectiveHeaders() {
    for (String path :
        List.of(
            "/login",
            "/admin",
            "/nowhere",
            "/api/v1/users",
            "/api/v1/openapi",
            "/q/health/ready")) {
      fixtures
          .browser(fixtures.admin())
          .get(path)
          .then()
          .header("Content-Security-Policy", containsString("default-src 'self'"))
          .header("X-Content-Type-Options", "nosniff")
          .header("Referrer-Policy", "same-origin")
          .header("Cross-Origin-Resource-Policy", "same-origin")
          .header("Cache-Control", "no-store");
    }
    fixtures
        .browser(fixtures.admin())
        .get("/admin")
        .then()
        .header("Content-Security-Policy", containsString("frame-ancestors 'none'"))
        .header("Content-Type", containsString("charset=UTF-8"));
    RestAssured.given().request("TRACE", "/login").then().statusCode(405);
  }

  private static byte[] json(int letters) {
    return ("{\"username\":\"" + "a".repeat(letters) + "\"}").getBytes(UTF_8);
  }
}
