package dev.nerode.http;

import dev.nerode.http.internal.HashesPassword;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Priorities;
import java.time.Duration;
import java.time.Instant;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Has the routes that hash a password wait their turn at the {@link Entrance}. */
class PasswordTurns {
  /** Less than the minute for which a proxy usually waits. */
  private static final Duration PATIENCE = Duration.ofSeconds(35);

  private final Entrance entrance;

  PasswordTurns(Entrance entrance) {
    this.entrance = entrance;
  }

  @HashesPassword
  @ServerRequestFilter(nonBlocking = true, priority = Priorities.AUTHENTICATION)
  Uni<Void> await(RoutingContext request) {
    return entrance.awaitHashing(request, Instant.now(), PATIENCE);
  }
}
