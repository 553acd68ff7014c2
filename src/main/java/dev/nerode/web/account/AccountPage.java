package dev.nerode.web.account;

import dev.nerode.account.Accounts;
import dev.nerode.account.Credential.Purpose;
import dev.nerode.account.Credentials;
import dev.nerode.account.SignIn;
import dev.nerode.account.User;
import dev.nerode.http.Caller;
import dev.nerode.http.internal.HashesPassword;
import dev.nerode.web.Forms;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;

/** One's own password, sessions and API tokens. */
@Path("/account")
@Produces(MediaType.TEXT_HTML)
public class AccountPage {
  private static final String PATH = "/account";

  @CheckedTemplate(basePath = "account")
  static final class Templates {
    static native TemplateInstance account(
        User user, boolean hasPassword, List<Credentials.Live> credentials);

    private Templates() {}
  }

  @Inject Caller caller;
  @Inject Forms forms;
  @Inject Accounts accounts;
  @Inject Credentials credentials;
  @Inject SignIn signIn;

  @GET
  public String show() {
    User user = caller.user();
    return Templates.account(
            user,
            accounts.get(user.id()).passwordHash != null,
            credentials.of(user, caller.secret()))
        .render();
  }

  @POST
  @Path("password")
  @HashesPassword
  public Response changePassword(
      @RestForm @Nullable String current,
      @RestForm @Nullable String password,
      @RestForm @Nullable String again) {
    User user = caller.user();
    return forms.change(
        PATH,
        "profile.password-changed",
        () -> {
          signIn.changePassword(
              user, current, PasswordPage.confirmed(password, again), caller.origin());
          caller.signInWithPassword(user);
        });
  }

  @POST
  @Path("tokens")
  public Response newToken() {
    return forms.attempt(
        PATH,
        () -> {
          credentials.requireFreshSession(caller.secret());
          return SecretPage.ofToken(credentials.issue(caller.user().id(), Purpose.TOKEN));
        });
  }

  @POST
  @Path("revoke-others")
  public Response revokeOthers() {
    return forms.change(
        PATH,
        "profile.revoked-all",
        () -> credentials.revokeOthers(caller.user(), caller.secret()));
  }

  @POST
  @Path("tokens/{token}/revoke")
  public Response revoke(long token) {
    return forms.change(PATH, "profile.revoked", () -> credentials.revoke(caller.user(), token));
  }
}
