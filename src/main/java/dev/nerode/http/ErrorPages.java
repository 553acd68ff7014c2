package dev.nerode.http;

import dev.nerode.text.Text;
import jakarta.ws.rs.core.Response;

/** Draws the page for a request that failed. */
public interface ErrorPages {
  Response page(int status, Text detail);
}
