package dev.nerode.http;

import dev.nerode.account.Credential.Purpose;
import dev.nerode.account.Credentials;
import dev.nerode.account.User;
import dev.nerode.store.Refusal;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.persistence.PersistenceException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Finds the user behind a bearer token, or else behind a session cookie. */
@Singleton
final class Authentication implements HttpAuthenticationMechanism {
  private static final String BEARER = "Bearer ";
  private static final String USER = "nerode.user";
  private static final String DATABASE_AWAY = "nerode.database-away";

  private final Credentials credentials;
  private final Site site;

  Authentication(Credentials credentials, Site site) {
    this.credentials = credentials;
    this.site = site;
  }

  static Optional<User> user(RoutingContext request) {
    return Optional.ofNullable(request.get(USER));
  }

  /** Why a request has no user. Someone who could not be looked up has not been signed out. */
  static Refusal refusal(RoutingContext request) {
    return request.get(DATABASE_AWAY, false)
        ? Failures.databaseAway()
        : Refusal.notSignedIn("refusal.not-signed-in");
  }

  static Optional<String> bearerToken(RoutingContext request) {
    return Optional.ofNullable(request.request().getHeader("Authorization"))
        .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
        .map(header -> header.substring(BEARER.length()).strip());
  }

  @Override
  public Uni<SecurityIdentity> authenticate(
      RoutingContext request, IdentityProviderManager unused) {
    Optional<String> token = bearerToken(request);
    Cookie session = request.request().getCookie(site.cookieName(Caller.SESSION_COOKIE));
    if (token.isEmpty() && session == null) {
      return Uni.createFrom().nullItem();
    }
    Callable<@Nullable SecurityIdentity> lookUp =
        token.isPresent()
            ? () -> identify(request, token.get(), Purpose.TOKEN)
            : () -> identify(request, session.getValue(), Purpose.SESSION);
    return Uni.createFrom()
        .completionStage(() -> request.vertx().executeBlocking(lookUp, false).toCompletionStage());
  }

  @Override
  public Uni<ChallengeData> getChallenge(RoutingContext request) {
    return Uni.createFrom().item(new ChallengeData(401, "WWW-Authenticate", "Bearer"));
  }

  private @Nullable SecurityIdentity identify(
      RoutingContext request, String secret, Purpose purpose) {
    try {
      User user = credentials.owner(secret, purpose).orElse(null);
      if (user == null) {
        return null;
      }
      request.put(USER, user);
      return QuarkusSecurityIdentity.builder()
          .setPrincipal(new QuarkusPrincipal(user.username()))
          .build();
    } catch (PersistenceException e) {
      request.put(DATABASE_AWAY, true);
      return null;
    }
  }
}
