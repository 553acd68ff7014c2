package dev.nerode.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.nerode.account.LogLines;
import dev.nerode.account.User;
import dev.nerode.server.Fixtures;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FailuresTest {
  @Inject Fixtures fixtures;

  @Test
  void thePageOfAnUnknownAddressKnowsWhoIsSignedIn() {
    User user = fixtures.user();
    fixtures.browser(user).get("/nowhere").then().statusCode(404).body(containsString(user.name()));
    fixtures.visitor().get("/nowhere").then().statusCode(404).body(containsString("Sign in"));
    fixtures
        .api(user)
        .get("/api/v1/users/no-number/export")
        .then()
        .statusCode(404)
        .contentType("application/problem+json");
  }

  @Test
  void aBrowserThatClosesWhileSendingIsNoFault() throws IOException {
    try (LogLines faults = new LogLines(Failures.class.getName())) {
      for (String start :
          List.of(
              "POST /login HTTP/1.1\r\nContent-Type: application/x-www-form-urlencoded",
              "POST /api/v1/tokens HTTP/1.1\r\nContent-Type: application/json")) {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), RestAssured.port)) {
          socket
              .getOutputStream()
              .write(
                  (start
                          + "\r\nHost: localhost\r\nExpect: 100-continue\r\nContent-Length: 100\r\n\r\n{")
                      .getBytes(UTF_8));
          // "100 Continue" shows that the route is waiting for the body.
          socket.setSoTimeout(20_000);
          assertEquals('H', socket.getInputStream().read());
        }
      }
      await()
          .during(Duration.ofMillis(500))
          .untilAsserted(() -> assertEquals(List.of(), faults.all()));
    }
  }
}
