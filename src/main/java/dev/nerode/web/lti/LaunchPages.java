package dev.nerode.web.lti;

import dev.nerode.account.SecurityLog;
import dev.nerode.account.SecurityLog.Event;
import dev.nerode.course.Problems;
import dev.nerode.course.Role;
import dev.nerode.http.Caller;
import dev.nerode.http.CrossSite;
import dev.nerode.http.Site;
import dev.nerode.lms.launch.Arrivals;
import dev.nerode.lms.launch.Launch;
import dev.nerode.lms.launch.Logins;
import dev.nerode.lms.launch.Pickers;
import dev.nerode.lms.platform.Addresses;
import dev.nerode.store.Input;
import dev.nerode.store.Refusal;
import dev.nerode.text.Text;
import dev.nerode.web.Redirects;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The second leg of a launch: the platform's answer, and then the way in. */
@Path("/lti")
@PermitAll
@Produces(MediaType.TEXT_HTML)
public class LaunchPages {
  @CheckedTemplate(basePath = "lti")
  static final class Templates {
    static native TemplateInstance enter(
        String state, String storageFrame, String storageOrigin, boolean staysInFrame);

    static native TemplateInstance notYet(Text why);

    private Templates() {}
  }

  @Inject Logins logins;
  @Inject Arrivals arrivals;
  @Inject Pickers pickers;
  @Inject PickerPages pickerPages;
  @Inject Problems problems;
  @Inject LaunchCookies cookies;
  @Inject Caller caller;
  @Inject Site site;
  @Inject RoutingContext request;

  /** Ordinary cookies do not come with another site's POST. They do with the GET after it. */
  @POST
  @Path("launch")
  @CrossSite
  public Response launch(
      @RestForm @DefaultValue("") String state,
      @RestForm("id_token") @DefaultValue("") String token,
      @RestForm @Nullable String error,
      @RestForm("error_description") @Nullable String description) {
    if (token.isEmpty()) {
      throw error == null
          ? Refusal.badInput("launch.not-a-launch")
          : Refusal.forbidden(
              "launch.platform-error", Input.tidy(error + " " + Input.tidy(description)));
    }
    logins.answer(state, token);
    return Redirects.to(Addresses.with("/lti/enter", Map.of("state", state)));
  }

  @GET
  @Path("enter")
  public Response enter(@RestQuery @DefaultValue("") String state) {
    Optional<String> proof = cookies.proof(state);
    if (proof.isEmpty()) {
      Logins.Waiting waiting = logins.waiting(state);
      String origin =
          Addresses.origin(waiting.launch().platform().authorizationUrl()).orElseThrow();
      return page(
          Templates.enter(state, waiting.storageFrame(), origin, waiting.launch().isDeepLinking()));
    }
    boolean framed = cookies.isFramed(state);
    cookies.forget(state);
    return admit(logins.enter(state, proof.get()), framed);
  }

  /** With the proof from the platform's storage. Only our page may say that it found it there. */
  @POST
  @Path("enter")
  @CrossSite
  public Response enterByStorage(
      @RestForm @DefaultValue("") String state, @RestForm @DefaultValue("") String proof) {
    if (!Addresses.origin(site.address(""))
        .orElseThrow()
        .equals(request.request().getHeader("Origin"))) {
      throw Refusal.forbidden("launch.other-browser");
    }
    return admit(logins.enter(state, proof), false);
  }

  private Response admit(Launch launch, boolean framed) {
    Arrivals.Arrival arrival = arrivals.admit(launch);
    SecurityLog.record(
        Event.LMS_SIGN_IN,
        "account",
        arrival.user().id(),
        "platform",
        launch.platform().id(),
        "course",
        arrival.courseId(),
        "role",
        arrival.role(),
        "address",
        caller.address());
    if (framed) {
      caller.signInFramed(arrival.user());
    } else {
      caller.signIn(arrival.user());
    }
    if (caller.cookie(Caller.LANG_COOKIE).isEmpty()) {
      launch
          .lang()
          .ifPresent(lang -> caller.keep(caller.newCookie(Caller.LANG_COOKIE, lang.code())));
    }
    if (arrival.assignmentId().isEmpty()) {
      return arrival.role() == Role.INSTRUCTOR
          ? pickerPages.show(pickers.open(launch, arrival))
          : page(Templates.notYet(Text.of("launch.nothing-chosen")));
    }
    long id = arrival.assignmentId().get();
    if (arrival.role() != Role.STUDENT) {
      return Redirects.to("/teach/assignments/" + id);
    }
    return problems.agenda(arrival.user()).stream().anyMatch(open -> open.id() == id)
        ? Redirects.to("/assignments/" + id)
        : page(Templates.notYet(Text.of("launch.not-open")));
  }

  private static Response page(TemplateInstance page) {
    return Response.ok(page.render()).build();
  }
}
