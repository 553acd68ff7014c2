package dev.nerode.web;

import dev.nerode.http.ErrorPages;
import dev.nerode.text.Text;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;

/** Shows failures in the site's own frame. */
@Singleton
final class SiteErrorPages implements ErrorPages {
  @Override
  public Response page(int status, Text detail) {
    return ErrorPage.of(status, detail);
  }

  @Override
  public Response waiting(int status, Text reason) {
    return ErrorPage.waiting(status, reason, false);
  }
}
