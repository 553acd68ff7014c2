package dev.nerode.web;

import dev.nerode.text.Text;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.util.Set;

/** The page for a request that failed. */
public final class ErrorPage {
  private static final Set<Integer> WITH_OWN_TITLE = Set.of(401, 403, 404, 413, 429, 503);

  private ErrorPage() {}

  @CheckedTemplate(basePath = "")
  static final class Templates {
    static native TemplateInstance error(int status, Text title, Text detail);

    static native TemplateInstance waiting(Text reason, boolean signingIn);

    private Templates() {}
  }

  /** The detail names the cause, and may be {@code Text.NONE}. */
  public static Response of(int status, Text detail) {
    int titled = WITH_OWN_TITLE.contains(status) ? status : status / 100 == 5 ? 500 : 400;
    return html(status, Templates.error(status, Text.of("page.error-" + titled), detail));
  }

  /** A page to wait on, which asks nothing of the database. The caller adds its {@code Refresh}. */
  public static Response waiting(int status, Text reason, boolean signingIn) {
    return html(status, Templates.waiting(reason, signingIn));
  }

  private static Response html(int status, TemplateInstance page) {
    return Response.status(status).type("text/html;charset=UTF-8").entity(page.render()).build();
  }
}
