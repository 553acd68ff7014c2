package dev.nerode.lms;

import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Stands in for a browser that keeps no cookie in a frame, not even a partitioned one. */
@Singleton
class NoCookiesInFrames {
  /** A page that sends this header has its frames' cookies taken away on arrival. */
  static final String HEADER = "X-No-Cookies-In-Frames";

  private static final int FIRST_OF_ALL = -3000;

  void install(@Observes Router router) {
    router
        .route()
        .order(FIRST_OF_ALL)
        .handler(
            request -> {
              if (request.request().headers().contains(HEADER)) {
                request.request().headers().remove("Cookie");
              }
              request.next();
            });
  }
}
