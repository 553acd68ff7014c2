package dev.nerode.http;

import dev.nerode.account.Credential.Purpose;
import dev.nerode.account.Credentials;
import dev.nerode.account.SignIn;
import dev.nerode.account.User;
import dev.nerode.course.Terms;
import dev.nerode.course.internal.Posted;
import dev.nerode.http.internal.KeepsPlace;
import dev.nerode.store.Refusal;
import dev.nerode.store.Secrets;
import dev.nerode.text.Lang;
import io.vertx.core.Context;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.LanguageHeader;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Who sent this request, when, and in which language. */
@Named("caller")
@RequestScoped
public class Caller {
  public static final String LANG_COOKIE = "nerode-lang";
  static final String SESSION_COOKIE = "nerode-session";
  private static final String VISITOR_COOKIE = "nerode-visitor";
  private static final String FRAMED_COOKIE = "nerode-framed";
  private static final String BROWSER_COOKIE = "nerode-browser";
  private static final String ARRIVED = "nerode.arrived";

  private final RoutingContext request;
  private final Authentication authentication;
  private final Credentials credentials;
  private final Site site;
  private boolean signedInFramed;

  Caller(
      RoutingContext request, Authentication authentication, Credentials credentials, Site site) {
    this.request = request;
    this.authentication = authentication;
    this.credentials = credentials;
    this.site = site;
  }

  static void noteArrival(RoutingContext request) {
    request.put(ARRIVED, Instant.now());
  }

  public User user() {
    Optional<User> user = find();
    requireTurn();
    return user.orElseThrow(() -> Authentication.refusal(request));
  }

  /** Refuses a request that cannot be served now. Only a {@link KeepsPlace} route sees one. */
  public void requireTurn() {
    Optional<Refusal> setback =
        Authentication.setback(request).or(() -> RequestLimits.overRate(request));
    if (setback.isPresent()) {
      throw setback.get();
    }
  }

  public Optional<User> find() {
    if (!Context.isOnEventLoopThread()) {
      // Public routes do not look the user up until now.
      authentication.lookUp(request);
    }
    return Authentication.user(request);
  }

  /** The language that was chosen, else the browser's first that we speak, else English. */
  public Lang lang() {
    Stream<String> ofBrowser = request.acceptableLanguages().stream().map(LanguageHeader::value);
    return Stream.concat(cookie(LANG_COOKIE).stream(), ofBrowser)
        .flatMap(tag -> Lang.ofTag(tag).stream())
        .findFirst()
        .orElse(Lang.EN);
  }

  public String address() {
    return site.callerOf(request.request());
  }

  public SignIn.Origin origin() {
    return new SignIn.Origin(address(), cookie(BROWSER_COOKIE));
  }

  /** The token or the session by which the user is known. */
  public String secret() {
    return authentication.secret(request).orElseThrow(() -> Authentication.refusal(request));
  }

  public Instant arrived() {
    return Collections.max(
        List.of(request.<Instant>get(ARRIVED), Instant.now().minus(Terms.LONGEST_WAIT)));
  }

  /** An answer that this request carries. Ask before anything that may wait for the database. */
  public Posted posted(
      long problemId, @Nullable String answer, @Nullable String key, @Nullable String receipt) {
    return new Posted(problemId, answer, key, receipt, arrived(), secret(), find());
  }

  /** Starts a new session, and ends the one that this browser had. */
  public void signIn(User user) {
    cookie(SESSION_COOKIE).ifPresent(credentials::revoke);
    keep(newCookie(SESSION_COOKIE, credentials.issue(user.id(), Purpose.SESSION).secret()));
  }

  /**
   * As {@link #signIn}. From now on, others' wrong guesses cannot keep the user out of this
   * browser.
   */
  public void signInWithPassword(User user) {
    signIn(user);
    cookie(BROWSER_COOKIE).ifPresent(credentials::revoke);
    String secret = credentials.issue(user.id(), Purpose.KNOWN_BROWSER).secret();
    keep(newCookie(BROWSER_COOKIE, secret).setMaxAge(Purpose.KNOWN_BROWSER.lifetime().toSeconds()));
  }

  /** As {@link #signIn}, inside another site's frame. */
  public void signInFramed(User user) {
    signedInFramed = true;
    keep(newCookie(FRAMED_COOKIE, "yes"));
    signIn(user);
  }

  public void signOut() {
    cookie(SESSION_COOKIE).ifPresent(credentials::revoke);
    keep(newCookie(SESSION_COOKIE, "").setMaxAge(0));
  }

  /** What a form sends as {@code csrf}, or a script as {@code X-CSRF-Token}. */
  public String csrfToken() {
    if (expectedCsrfToken().isEmpty()) {
      request.response().addCookie(newCookie(VISITOR_COOKIE, Secrets.random()));
    }
    return expectedCsrfToken().orElseThrow();
  }

  /** It is tied to the session, or before sign-in to a cookie of its own. No server stores it. */
  Optional<String> expectedCsrfToken() {
    return cookie(SESSION_COOKIE)
        .or(() -> cookie(VISITOR_COOKIE))
        .map(secret -> Secrets.digest("csrf " + secret));
  }

  public Optional<String> cookie(String name) {
    return Optional.ofNullable(request.request().getCookie(site.cookieName(name)))
        .map(Cookie::getValue)
        .filter(value -> !value.isEmpty());
  }

  /** Sets a cookie in the way that works where this browser shows us. */
  public void keep(Cookie cookie) {
    if (signedInFramed || cookie(FRAMED_COOKIE).isPresent()) {
      keepInFrame(cookie);
    } else {
      request.response().addCookie(cookie);
    }
  }

  /**
   * A browser that blocks third-party cookies keeps a partitioned one, for the framing site alone.
   */
  public void keepInFrame(Cookie cookie) {
    String header = cookie.setSameSite(CookieSameSite.NONE).setSecure(true).encode();
    request.response().headers().add("Set-Cookie", header + "; Partitioned");
  }

  public Cookie newCookie(String name, String value) {
    return Cookie.cookie(site.cookieName(name), value)
        .setPath("/")
        .setHttpOnly(true)
        .setSameSite(CookieSameSite.LAX)
        .setSecure(site.isSecure());
  }
}
