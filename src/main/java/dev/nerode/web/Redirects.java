package dev.nerode.web;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Sends a browser on to another of our pages, and never to another site. */
public final class Redirects {
  private static final Pattern OUR_PATH = Pattern.compile("/(?!/)[\\x21-\\x7e&&[^\\\\]]{0,2000}");

  private Redirects() {}

  /** A 303 with a relative address, which stays right behind a proxy. */
  public static Response to(String path) {
    return Response.status(Response.Status.SEE_OTHER)
        .header(HttpHeaders.LOCATION, local(path))
        .build();
  }

  /** The address if it is a path of this site, else the home page. */
  public static String local(@Nullable String address) {
    return address != null && OUR_PATH.matcher(address).matches() ? address : "/";
  }
}
