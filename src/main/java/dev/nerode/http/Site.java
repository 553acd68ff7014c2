package dev.nerode.http;

import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** This server as the public reaches it. Links are made from this, never from a request's Host. */
@Singleton
public final class Site {
  private final String url;
  private final Proxies proxies;

  Site(
      @ConfigProperty(name = "nerode.url") String url,
      @ConfigProperty(name = "nerode.trusted-proxies") Optional<String> proxies) {
    this.url = url;
    this.proxies = Proxies.of(proxies.orElse(""));
  }

  /** The full address of a path that begins with a slash. */
  public String address(String path) {
    return url + path;
  }

  public boolean isSecure() {
    return url.startsWith("https:");
  }

  /** With this prefix, a browser lets no other host of the university set the cookie. */
  String cookieName(String name) {
    return isSecure() ? "__Host-" + name : name;
  }

  String callerOf(HttpServerRequest request) {
    return proxies.caller(
        request.remoteAddress().hostAddress(), request.headers().getAll("X-Forwarded-For"));
  }
}
