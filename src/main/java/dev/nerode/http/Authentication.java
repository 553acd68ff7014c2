package dev.nerode.http;

import dev.nerode.account.Credential.Purpose;
import dev.nerode.account.Credentials;
import dev.nerode.account.User;
import dev.nerode.http.internal.Causes;
import dev.nerode.store.Refusal;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.persistence.PersistenceException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the user behind a bearer token, or else behind a session cookie. No thread waits for
 * another's look-up: it is either awaited on the event loop, or done by the thread that needs it.
 */
@Singleton
final class Authentication implements HttpAuthenticationMechanism {
  private static final String BEARER = "Bearer ";
  private static final String FINDING = "nerode.user";

  /** A silent database must not keep an answer from being read, and its arrival noted. */
  private static final Duration PATIENCE = Duration.ofSeconds(8);

  /** Gets a request as far as {@link RequestLimits}, which refuses it. It is nobody. */
  private static final SecurityIdentity UNCHECKED = identity("");

  private record Finding(Optional<User> user, boolean databaseAway) {
    static final Finding NOBODY = new Finding(Optional.empty(), false);
    static final Finding AWAY = new Finding(Optional.empty(), true);
  }

  private final Credentials credentials;
  private final Site site;

  Authentication(Credentials credentials, Site site) {
    this.credentials = credentials;
    this.site = site;
  }

  /** The user, if one has been looked up and found. */
  static Optional<User> user(RoutingContext request) {
    return request.get(FINDING, Finding.NOBODY).user();
  }

  /** Why the request's sender was not looked up. They have not been signed out. */
  static Optional<Refusal> setback(RoutingContext request) {
    if (Entrance.outcome(request) != Line.Outcome.ADMITTED) {
      return Optional.of(Refusal.unavailable("refusal.busy", 3));
    }
    return request.get(FINDING, Finding.NOBODY).databaseAway()
        ? Optional.of(Causes.databaseAway())
        : Optional.empty();
  }

  /** Why a request has no user. */
  static Refusal refusal(RoutingContext request) {
    return setback(request).orElseGet(() -> Refusal.notSignedIn("refusal.not-signed-in"));
  }

  static Optional<String> bearerToken(RoutingContext request) {
    return Optional.ofNullable(request.request().getHeader("Authorization"))
        .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
        .map(header -> header.substring(BEARER.length()).strip());
  }

  /** Looks the user up on this thread, unless that has been done. */
  void lookUp(RoutingContext request) {
    search(request).ifPresent(search -> request.put(FINDING, search.get()));
  }

  @Override
  public Uni<SecurityIdentity> authenticate(
      RoutingContext request, IdentityProviderManager unused) {
    Optional<Supplier<Finding>> search = search(request);
    if (search.isEmpty()) {
      return Uni.createFrom().item(identityOf(request));
    }
    Vertx vertx = request.vertx();
    Promise<Finding> finding = Promise.promise();
    long timer = vertx.setTimer(PATIENCE.toMillis(), late -> finding.tryComplete(Finding.AWAY));
    vertx
        .executeBlocking(search.get()::get, false)
        .onComplete(done -> vertx.cancelTimer(timer))
        .onComplete(finding::tryComplete, finding::tryFail);
    return Uni.createFrom()
        .completionStage(finding.future().toCompletionStage())
        .map(found -> identityOf(request.put(FINDING, found)));
  }

  @Override
  public Uni<ChallengeData> getChallenge(RoutingContext request) {
    return Uni.createFrom().item(new ChallengeData(401, "WWW-Authenticate", "Bearer"));
  }

  /** The token or the session that the request shows, which may be nobody's. */
  Optional<String> secret(RoutingContext request) {
    return bearerToken(request)
        .or(
            () ->
                Optional.ofNullable(
                        request.request().getCookie(site.cookieName(Caller.SESSION_COOKIE)))
                    .map(Cookie::getValue));
  }

  /** The query that finds the user. It is made once, and only for a request that was admitted. */
  private Optional<Supplier<Finding>> search(RoutingContext request) {
    Purpose purpose = bearerToken(request).isPresent() ? Purpose.TOKEN : Purpose.SESSION;
    return secret(request)
        .filter(secret -> request.get(FINDING) == null && setback(request).isEmpty())
        .map(secret -> () -> find(secret, purpose));
  }

  private Finding find(String secret, Purpose purpose) {
    try {
      return new Finding(credentials.owner(secret, purpose), false);
    } catch (PersistenceException e) {
      return Finding.AWAY;
    }
  }

  private @Nullable SecurityIdentity identityOf(RoutingContext request) {
    return secret(request).isPresent() && setback(request).isPresent()
        ? UNCHECKED
        : user(request).map(user -> identity(user.username())).orElse(null);
  }

  private static SecurityIdentity identity(String name) {
    return QuarkusSecurityIdentity.builder().setPrincipal(new QuarkusPrincipal(name)).build();
  }
}
