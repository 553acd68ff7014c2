package dev.nerode.web.lti;

import dev.nerode.http.CrossSite;
import dev.nerode.http.Site;
import dev.nerode.lms.launch.Logins;
import dev.nerode.lms.platform.Addresses;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * The first leg of a launch: from the LMS, and back to it. In a frame we first see whether cookies
 * are kept, because Moodle answers each launch only once.
 */
@Path("/lti/login")
@PermitAll
@Produces(MediaType.TEXT_HTML)
public class LoginPages {
  @CheckedTemplate(basePath = "lti")
  static final class Templates {
    static native TemplateInstance noCookies(
        Logins.Begun login, String storageFrame, String storageOrigin, String again);

    private Templates() {}
  }

  @Inject Logins logins;
  @Inject LaunchCookies cookies;
  @Inject Site site;
  @Inject RoutingContext request;

  @GET
  public Response byQuery(UriInfo address) {
    return login(address.getQueryParameters());
  }

  @POST
  @CrossSite
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response byForm(MultivaluedMap<String, String> form) {
    return login(form);
  }

  private Response login(MultivaluedMap<String, String> sent) {
    UnaryOperator<String> field = name -> Objects.requireNonNullElse(sent.getFirst(name), "");
    String deployment =
        field.apply(sent.containsKey("lti_deployment_id") ? "lti_deployment_id" : "deployment_id");
    Logins.Request asked =
        new Logins.Request(
            field.apply("iss"),
            field.apply("client_id"),
            deployment,
            field.apply("login_hint"),
            field.apply("lti_message_hint"));
    String storageFrame = field.apply("lti_storage_target");
    String tried = field.apply("tried");
    if (!tried.isEmpty()) {
      return cookies
          .proof(tried)
          .map(proof -> go(logins.resume(asked, tried, proof)))
          .orElseGet(() -> withoutCookies(asked, storageFrame));
    }
    Logins.Begun login = logins.begin(asked, "");
    cookies.give(login);
    return go(
        mayBeFramed()
            ? Addresses.with(
                addressOf(asked),
                Map.of("tried", login.state(), "lti_storage_target", storageFrame))
            : login.authorizationUrl());
  }

  private Response withoutCookies(Logins.Request asked, String storageFrame) {
    Logins.Begun login = logins.begin(asked, storageFrame);
    String origin = Addresses.origin(login.authorizationUrl()).orElseThrow();
    return Response.ok(Templates.noCookies(login, storageFrame, origin, addressOf(asked)).render())
        .build();
  }

  /** Browsers say so, but only to a site that has HTTPS or is on their own machine. */
  private boolean mayBeFramed() {
    String destination = request.request().getHeader("Sec-Fetch-Dest");
    if (destination != null) {
      return !destination.equals("document");
    }
    return !site.isSecure()
        && !site.address("").matches("http://(localhost|127[.\\d]+|\\[::1])(:\\d+)?");
  }

  private static String addressOf(Logins.Request asked) {
    return Addresses.with(
        "/lti/login",
        Map.of(
            "iss",
            asked.issuer(),
            "client_id",
            asked.clientId(),
            "lti_deployment_id",
            asked.deployment(),
            "login_hint",
            asked.loginHint(),
            "lti_message_hint",
            asked.messageHint()));
  }

  private static Response go(String address) {
    return Response.status(Response.Status.SEE_OTHER).header(HttpHeaders.LOCATION, address).build();
  }
}
