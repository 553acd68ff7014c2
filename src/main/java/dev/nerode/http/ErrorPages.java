package dev.nerode.http;

import dev.nerode.text.Text;
import jakarta.ws.rs.core.Response;

/** Draws the page for a request that failed. */
public interface ErrorPages {
  Response page(int status, Text detail);

  /** The page on which someone waits, while the browser asks again by itself. */
  default Response waiting(int status, Text reason) {
    return page(status, reason);
  }
}
