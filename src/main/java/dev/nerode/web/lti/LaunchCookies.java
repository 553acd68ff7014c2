package dev.nerode.web.lti;

import dev.nerode.http.Caller;
import dev.nerode.lms.launch.Logins;
import dev.nerode.store.Secrets;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.util.Optional;

/**
 * Ties a login to the browser that began it. Its proof is set twice, as an ordinary cookie and as
 * one for frames, and the one that comes back shows which kind the session needs.
 */
@RequestScoped
class LaunchCookies {
  private static final String ORDINARY = "nerode-lti-";
  private static final String FRAMED = "nerode-lti-framed-";
  private static final int SECONDS_TO_LIVE = 900;

  @Inject Caller caller;
  @Inject RoutingContext request;

  void give(Logins.Begun login) {
    request.response().addCookie(cookie(ORDINARY, login.state(), login.proof(), SECONDS_TO_LIVE));
    caller.keepInFrame(cookie(FRAMED, login.state(), login.proof(), SECONDS_TO_LIVE));
  }

  Optional<String> proof(String state) {
    return caller.cookie(name(ORDINARY, state)).or(() -> caller.cookie(name(FRAMED, state)));
  }

  boolean isFramed(String state) {
    return caller.cookie(name(ORDINARY, state)).isEmpty();
  }

  void forget(String state) {
    request.response().addCookie(cookie(ORDINARY, state, "", 0));
    caller.keepInFrame(cookie(FRAMED, state, "", 0));
  }

  private Cookie cookie(String kind, String state, String value, int seconds) {
    return caller.newCookie(name(kind, state), value).setMaxAge(seconds);
  }

  /** One for each login, since a page of the LMS may launch several at once. */
  private static String name(String kind, String state) {
    return kind + Secrets.digest(state).substring(0, 12);
  }
}
