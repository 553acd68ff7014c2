package dev.nerode.server;

import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.security.auth.module.UnixSystem;
import dev.nerode.store.Secrets;
import io.restassured.RestAssured;
import io.restassured.http.Cookie;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A server as it is deployed, behind a TLS proxy, and an admin who loses their password. */
class BehindProxyIT {
  private static final String SESSION = "__Host-nerode-session";

  @TempDir Path folder;

  @Test
  void cookiesAreSecureTheLogIsCleanAndALostPasswordIsReset() throws Exception {
    ServerProcess command = new ServerProcess(folder);
    try (ServerProcess server =
        new ServerProcess(folder)
            .with("NERODE_URL", "https://nerode.example.edu")
            .with("NERODE_TRUSTED_PROXIES", "127.0.0.0/8")
            .start()) {
      String session = signIn(server, ServerProcess.ADMIN_PASSWORD);
      assertEquals(200, whoAmI(server, SESSION, session));
      assertEquals(401, whoAmI(server, "nerode-session", session));

      String password = reset(command);
      assertEquals(401, whoAmI(server, SESSION, session));
      signIn(server, password);

      ServerProcess fromOutside = new ServerProcess(folder);
      Databases.environment(EmbeddedPostgres.inUse(server.data()).orElseThrow())
          .forEach(fromOutside::with);
      String token = server.token("admin", reset(fromOutside));
      assertEquals(2, fromOutside.run("reset-password", "ann"));
      assertTrue(fromOutside.output().contains("The admins are: admin"), fromOutside::output);

      assertTrue(
          server.output().contains("event=sign-in account=1 address=192.0.2.9"), server::output);
      for (String secret : List.of(ServerProcess.ADMIN_PASSWORD, password, session, token)) {
        assertFalse(server.output().contains(secret), server::output);
      }
    }

    reset(command);

    if (new UnixSystem().getUid() == 0) {
      Files.setAttribute(command.data().resolve("password"), "unix:uid", 12_345);
      assertEquals(2, command.run("reset-password"));
      assertTrue(command.output().contains("not as root"), command::output);
    }
  }

  private static String reset(ServerProcess command) throws Exception {
    assertEquals(0, command.run("reset-password"), command::output);
    Matcher printed = Pattern.compile("with the password (\\w+)").matcher(command.output());
    assertTrue(printed.find(), command::output);
    return printed.group(1);
  }

  private static String signIn(ServerProcess server, String password) {
    Response reply =
        throughProxy()
            .cookie("__Host-nerode-visitor", "visitor")
            .formParams(
                "csrf", Secrets.digest("csrf visitor"), "username", "admin", "password", password)
            .post(server.url() + "/login");
    reply
        .then()
        .statusCode(303)
        .header("Strict-Transport-Security", containsString("includeSubDomains"));
    for (Cookie cookie : reply.detailedCookies()) {
      assertTrue(
          cookie.getName().startsWith("__Host-")
              && cookie.isSecured()
              && cookie.isHttpOnly()
              && cookie.getPath().equals("/"),
          cookie::getName);
    }
    return reply.cookie(SESSION);
  }

  private static int whoAmI(ServerProcess server, String cookie, String session) {
    return throughProxy()
        .cookie(cookie, session)
        .get(server.url() + "/api/v1/users/me")
        .statusCode();
  }

  /** The browser made up the first address, and the proxy added the second. */
  private static RequestSpecification throughProxy() {
    return RestAssured.given()
        .redirects()
        .follow(false)
        .header("X-Forwarded-For", "198.51.100.1, 192.0.2.9");
  }
}
