package dev.nerode.web.account;

import dev.nerode.account.Credentials;
import dev.nerode.account.User;
import dev.nerode.http.Caller;
import dev.nerode.http.internal.HashesPassword;
import dev.nerode.store.Refusal;
import dev.nerode.text.Text;
import dev.nerode.web.Forms;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;

/** Where a password link leads. Looking does not use the link up, since mail scanners look. */
@Path("/password/{secret}")
@PermitAll
@Produces(MediaType.TEXT_HTML)
public class PasswordPage {
  @CheckedTemplate(basePath = "account")
  static final class Templates {
    static native TemplateInstance password(User user, @Nullable Text fault);

    private Templates() {}
  }

  @Inject Caller caller;
  @Inject Forms forms;
  @Inject Credentials credentials;

  /** The password, if it was typed the same twice. */
  static @Nullable String confirmed(@Nullable String password, @Nullable String again) {
    if (!Objects.equals(password, again)) {
      throw Refusal.badInput("profile.passwords-differ");
    }
    return password;
  }

  @GET
  public String form(String secret) {
    return Templates.password(credentials.ownerOfLink(secret), null).render();
  }

  @POST
  @HashesPassword
  public Response choose(
      String secret, @RestForm @Nullable String password, @RestForm @Nullable String again) {
    try {
      caller.signInWithPassword(credentials.choosePassword(secret, confirmed(password, again)));
      return forms.done("/", Text.of("profile.password-chosen"));
    } catch (Refusal refusal) {
      return Forms.again(
          refusal, fault -> Templates.password(credentials.ownerOfLink(secret), fault));
    }
  }
}
