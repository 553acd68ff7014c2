package dev.nerode.http;

import dev.nerode.store.Refusal;
import dev.nerode.store.Secrets;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ResourceInfo;
import java.util.Set;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.WithFormRead;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;

/**
 * Refuses a request that changes something unless it shows that it came from our own page. One with
 * a bearer token needs no proof, since no browser adds that by itself.
 */
class CsrfGuard {
  private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS");

  private final Caller caller;

  CsrfGuard(Caller caller) {
    this.caller = caller;
  }

  @ServerRequestFilter
  @WithFormRead
  void check(
      ResteasyReactiveContainerRequestContext context, RoutingContext request, ResourceInfo route) {
    if (SAFE_METHODS.contains(context.getMethod())
        || Authentication.bearerToken(request).isPresent()
        || route.getResourceMethod().isAnnotationPresent(CrossSite.class)) {
      return;
    }
    Object sent = request.request().getHeader("X-CSRF-Token");
    if (sent == null) {
      sent =
          ((ResteasyReactiveRequestContext) context.getServerRequestContext())
              .getFormParameter("csrf", true, false);
    }
    String token = String.valueOf(sent);
    if (caller.expectedCsrfToken().filter(expected -> Secrets.same(expected, token)).isEmpty()) {
      throw Refusal.forbidden("refusal.csrf");
    }
  }
}
