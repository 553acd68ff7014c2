package dev.nerode.http;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** This server as the public reaches it. Links are made from this, never from a request's Host. */
@Singleton
public final class Site {
  private final String url;

  Site(@ConfigProperty(name = "nerode.url") String url) {
    this.url = url;
  }

  /** The full address of a path that begins with a slash. */
  public String address(String path) {
    return url + path;
  }

  public boolean isSecure() {
    return url.startsWith("https:");
  }
}
