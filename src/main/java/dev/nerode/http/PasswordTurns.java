package dev.nerode.http;

import dev.nerode.http.internal.HashesPassword;
import dev.nerode.http.internal.HeldSignIn;
import dev.nerode.http.internal.KeepsPlace;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ResourceInfo;
import java.time.Duration;
import java.time.Instant;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Has the routes that hash a password wait their turn at the {@link Entrance}. */
class PasswordTurns {
  /** Less than the minute for which a proxy usually waits. */
  private static final Duration PATIENCE = Duration.ofSeconds(35);

  /** A sign-in soon moves to a page that says what is going on, and waits behind that. */
  private static final Duration PATIENCE_OF_SIGN_IN_FORM = Duration.ofSeconds(4);

  private static final Duration PATIENCE_OF_WAITING_PAGE = Duration.ofSeconds(20);

  private final Entrance entrance;
  private final HeldSignIn held;

  PasswordTurns(Entrance entrance, HeldSignIn held) {
    this.entrance = entrance;
    this.held = held;
  }

  @HashesPassword
  @ServerRequestFilter(nonBlocking = true, priority = Priorities.AUTHENTICATION)
  Uni<Void> await(RoutingContext request, ResourceInfo route) {
    if (!route.getResourceMethod().isAnnotationPresent(KeepsPlace.class)) {
      return entrance.awaitHashing(request, Instant.now(), PATIENCE);
    }
    if (request.request().method().equals(HttpMethod.POST)) {
      return entrance.awaitHashing(request, Instant.now(), PATIENCE_OF_SIGN_IN_FORM);
    }
    return held.find()
        .map(waiting -> entrance.awaitHashing(request, waiting.since(), PATIENCE_OF_WAITING_PAGE))
        .orElseGet(() -> Uni.createFrom().voidItem());
  }
}
