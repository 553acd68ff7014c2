package dev.nerode.web.student;

import dev.nerode.account.SignIn;
import dev.nerode.http.Caller;
import dev.nerode.http.Statuses;
import dev.nerode.http.internal.HashesPassword;
import dev.nerode.store.Refusal;
import dev.nerode.text.Text;
import dev.nerode.web.Redirects;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Signing in and out. */
@Path("/")
@PermitAll
@Produces(MediaType.TEXT_HTML)
public class SignInPage {
  @CheckedTemplate(basePath = "student")
  static final class Templates {
    static native TemplateInstance login(String next, String username, @Nullable Text fault);

    private Templates() {}
  }

  private final Caller caller;
  private final SignIn signIn;

  SignInPage(Caller caller, SignIn signIn) {
    this.caller = caller;
    this.signIn = signIn;
  }

  @GET
  @Path("login")
  public Response form(@RestQuery @Nullable String next) {
    return caller.find().isPresent()
        ? Redirects.to(Redirects.local(next))
        : Response.ok(Templates.login(Redirects.local(next), "", null).render()).build();
  }

  @POST
  @Path("login")
  @HashesPassword
  public Response signIn(
      @RestForm @Nullable String username,
      @RestForm @Nullable String password,
      @RestForm @Nullable String next) {
    try {
      caller.signInWithPassword(signIn.check(username, password, caller.origin()));
      return Redirects.to(Redirects.local(next));
    } catch (Refusal refusal) {
      String page =
          Templates.login(
                  Redirects.local(next), Objects.requireNonNullElse(username, ""), refusal.text())
              .render();
      return Response.status(Statuses.of(refusal))
          .header(
              "Retry-After", refusal.retryAfterSeconds() > 0 ? refusal.retryAfterSeconds() : null)
          .entity(page)
          .build();
    }
  }

  @POST
  @Path("logout")
  public Response signOut() {
    caller.signOut();
    return Redirects.to("/login");
  }
}
