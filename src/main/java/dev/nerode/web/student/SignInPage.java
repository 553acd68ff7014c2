package dev.nerode.web.student;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.account.SignIn;
import dev.nerode.http.Caller;
import dev.nerode.http.Statuses;
import dev.nerode.http.internal.Causes;
import dev.nerode.http.internal.HashesPassword;
import dev.nerode.http.internal.HeldSignIn;
import dev.nerode.http.internal.HeldSignIn.Held;
import dev.nerode.http.internal.KeepsPlace;
import dev.nerode.store.Refusal;
import dev.nerode.text.Text;
import dev.nerode.web.ErrorPage;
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
import java.net.URLEncoder;
import java.time.Duration;
import java.time.Instant;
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

  /** Someone who has waited this long may have left the computer to another. */
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(10);

  private final Caller caller;
  private final SignIn signIn;
  private final HeldSignIn held;

  SignInPage(Caller caller, SignIn signIn, HeldSignIn held) {
    this.caller = caller;
    this.signIn = signIn;
    this.held = held;
  }

  @GET
  @Path("login")
  public Response form(@RestQuery @Nullable String next) {
    // Another tab that was sent here from some page must not call off the sign-in that waits.
    if (next == null) {
      held.forget();
    }
    return caller.find().isPresent()
        ? Redirects.to(Redirects.local(next))
        : Response.ok(Templates.login(Redirects.local(next), "", null).render()).build();
  }

  @POST
  @Path("login")
  @HashesPassword
  @KeepsPlace
  public Response signIn(
      @RestForm @Nullable String username,
      @RestForm @Nullable String password,
      @RestForm @Nullable String next) {
    String typed = Objects.requireNonNullElse(username, "");
    try {
      return enter(new Held(signIn.guess(username, password), caller.arrived()), typed, next);
    } catch (Refusal refusal) {
      return again(refusal, typed, next);
    }
  }

  /** Where the page on which a sign-in waits goes by itself. */
  @GET
  @Path("login/waiting")
  @HashesPassword
  @KeepsPlace
  public Response resume(@RestQuery @Nullable String next) {
    return held.find()
        .map(waiting -> enter(waiting, waiting.guess().login(), next))
        .orElseGet(() -> Redirects.to(Redirects.local(next)));
  }

  @POST
  @Path("logout")
  public Response signOut() {
    caller.signOut();
    return Redirects.to("/login");
  }

  private Response enter(Held attempt, String username, @Nullable String next) {
    try {
      caller.requireTurn();
      caller.signInWithPassword(signIn.check(attempt.guess(), caller.origin()));
      held.forget();
      return Redirects.to(Redirects.local(next));
    } catch (RuntimeException failure) {
      Refusal refusal = Causes.refusalIn(failure).orElseThrow(() -> failure);
      if (refusal.reason() != Refusal.Reason.UNAVAILABLE
          || attempt.since().plus(LONGEST_WAIT).isBefore(Instant.now())) {
        held.forget();
        return again(refusal, username, next);
      }
      held.hold(attempt);
      return Response.fromResponse(ErrorPage.waiting(202, Causes.whyWait(refusal), true))
          .header("Refresh", "2; url=/login/waiting" + query(next))
          .build();
    }
  }

  private static Response again(Refusal refusal, String username, @Nullable String next) {
    return Response.status(Statuses.of(refusal))
        .header("Retry-After", refusal.retryAfterSeconds() > 0 ? refusal.retryAfterSeconds() : null)
        .entity(Templates.login(Redirects.local(next), username, refusal.text()).render())
        .build();
  }

  private static String query(@Nullable String next) {
    return "?next=" + URLEncoder.encode(Redirects.local(next), UTF_8);
  }
}
