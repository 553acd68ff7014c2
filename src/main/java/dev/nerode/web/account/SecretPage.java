package dev.nerode.web.account;

import dev.nerode.account.Credentials;
import dev.nerode.course.roster.PasswordLinks;
import dev.nerode.http.Site;
import dev.nerode.text.Text;
import dev.nerode.web.Forms;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.time.Instant;

/** Shows a password link or a token, the only time that it can be shown. */
public final class SecretPage {
  @CheckedTemplate(basePath = "account")
  static final class Templates {
    static native TemplateInstance secret(
        Text title, Text advice, String secret, Instant expiresAt, String back);

    private Templates() {}
  }

  private SecretPage() {}

  public static Response ofLink(PasswordLinks.Link link, Site site, String back) {
    return Forms.page(
        Templates.secret(
            Text.of("profile.link-for", link.name()),
            Text.of("profile.link-advice", link.username()),
            site.address(link.path()),
            link.expiresAt(),
            back));
  }

  static Response ofToken(Credentials.Issued token) {
    return Forms.page(
        Templates.secret(
            Text.of("profile.new-token"),
            Text.of("profile.token-advice"),
            token.secret(),
            token.expiresAt(),
            "/account"));
  }
}
