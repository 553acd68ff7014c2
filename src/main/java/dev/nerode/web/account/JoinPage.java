package dev.nerode.web.account;

import dev.nerode.course.Course;
import dev.nerode.course.roster.Joining;
import dev.nerode.http.Caller;
import dev.nerode.http.Statuses;
import dev.nerode.http.internal.HashesPassword;
import dev.nerode.store.Refusal;
import dev.nerode.text.Text;
import dev.nerode.web.Forms;
import dev.nerode.web.Redirects;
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
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Joining a course with its code or link, with an account or by making one. */
@Path("/join")
@PermitAll
@Produces(MediaType.TEXT_HTML)
public class JoinPage {
  @CheckedTemplate(basePath = "account")
  static final class Templates {
    static native TemplateInstance code(@Nullable String typed, @Nullable Text fault);

    static native TemplateInstance join(
        Course course, @Nullable String name, @Nullable String username, @Nullable Text fault);

    private Templates() {}
  }

  @Inject Caller caller;
  @Inject Forms forms;
  @Inject Joining joining;

  @GET
  public Response ask(@RestQuery @Nullable String code) {
    if (code == null) {
      return Forms.page(Templates.code(null, null));
    }
    try {
      return Redirects.to("/join/" + joining.course(code).joinCode);
    } catch (Refusal refusal) {
      return Response.status(Statuses.of(refusal))
          .entity(Templates.code(code, refusal.text()).render())
          .build();
    }
  }

  @GET
  @Path("{code}")
  public String invite(String code) {
    return Templates.join(joining.course(code), null, null, null).render();
  }

  @POST
  @Path("{code}")
  public Response join(String code) {
    return welcome(joining.join(caller.user(), code));
  }

  @POST
  @Path("{code}/register")
  @HashesPassword
  public Response register(
      String code,
      @RestForm @Nullable String name,
      @RestForm @Nullable String username,
      @RestForm @Nullable String password,
      @RestForm @Nullable String again) {
    try {
      caller.signInWithPassword(
          joining.register(code, username, name, PasswordPage.confirmed(password, again)));
      return welcome(joining.course(code));
    } catch (Refusal refusal) {
      return Forms.again(
          refusal, fault -> Templates.join(joining.course(code), name, username, fault));
    }
  }

  private Response welcome(Course course) {
    return forms.done("/", Text.of("profile.joined", course.name));
  }
}
