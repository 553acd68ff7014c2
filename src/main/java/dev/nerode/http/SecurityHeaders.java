package dev.nerode.http;

import io.vertx.core.MultiMap;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.List;

/** Tells browsers to load nothing from other sites, and to keep no private page. */
@Singleton
public final class SecurityHeaders {
  /** A bean that lets other sites show our pages in a frame. */
  public interface Framers {
    /** Their origins. This is called on the event loop, so it must not wait for the database. */
    List<String> origins();
  }

  private static final int BEFORE_ALL_ROUTES = -2000;
  private static final String POLICY =
      "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action ";

  private final Site site;
  private final List<Framers> framers;

  SecurityHeaders(Site site, Instance<Framers> framers) {
    this.site = site;
    this.framers = framers.stream().toList();
  }

  /** The Content-Security-Policy of a page whose forms go to some origins, framed by others. */
  public static String policy(List<String> formTargets, List<String> framers) {
    return POLICY
        + String.join(" ", formTargets)
        + "; frame-ancestors "
        + (framers.isEmpty() ? "'none'" : String.join(" ", framers));
  }

  void install(@Observes Router router) {
    router
        .route()
        .order(BEFORE_ALL_ROUTES)
        .handler(
            request -> {
              Caller.noteArrival(request);
              request.addHeadersEndHandler(unused -> complete(request));
              request.next();
            });
  }

  /** A route that has set one of these headers itself keeps its own. */
  private void complete(RoutingContext request) {
    MultiMap headers = request.response().headers();
    if (!headers.contains("Content-Security-Policy")) {
      List<String> origins =
          request.normalizedPath().startsWith("/admin")
              ? List.<String>of()
              : framers.stream().flatMap(some -> some.origins().stream()).toList();
      headers.set("Content-Security-Policy", policy(List.of("'self'"), origins));
    }
    if (!headers.contains("Cache-Control")) {
      headers.set("Cache-Control", "no-store");
    }
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Referrer-Policy", "same-origin");
    headers.set("Cross-Origin-Resource-Policy", "same-origin");
    if (site.isSecure()) {
      headers.set("Strict-Transport-Security", "max-age=31536000; includeSubDomains");
    }
  }
}
