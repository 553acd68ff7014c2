package dev.nerode.web.lti;

import dev.nerode.http.SecurityHeaders;
import dev.nerode.http.Statuses;
import dev.nerode.lms.platform.Addresses;
import dev.nerode.lms.platform.Invitations;
import dev.nerode.lms.platform.Platform;
import dev.nerode.lms.platform.Tool;
import dev.nerode.lms.platform.ToolKeys;
import dev.nerode.store.Refusal;
import dev.nerode.text.Text;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestQuery;

/** What an LMS reads about us, and where it registers itself. */
@Path("/lti")
@PermitAll
public class ToolPages {
  @CheckedTemplate(basePath = "lti")
  static final class Templates {
    static native TemplateInstance registered(boolean done, Text message);

    private Templates() {}
  }

  @Inject ToolKeys keys;
  @Inject Tool tool;
  @Inject Invitations invitations;

  @GET
  @Path("jwks")
  @Produces(MediaType.APPLICATION_JSON)
  public String keys() {
    return keys.published();
  }

  @GET
  @Path("canvas.json")
  @Produces(MediaType.APPLICATION_JSON)
  public String canvas() {
    return tool.canvasConfiguration();
  }

  /** The LMS shows this in a frame before it is registered. The page can do nothing but close. */
  @GET
  @Path("register/{invitation}")
  @Produces(MediaType.TEXT_HTML)
  public Response register(
      String invitation,
      @RestQuery("openid_configuration") @DefaultValue("") String configuration,
      @RestQuery("registration_token") @DefaultValue("") String token,
      @HeaderParam("Referer") @DefaultValue("") String sentFrom) {
    Response.ResponseBuilder response;
    try {
      Platform platform = invitations.accept(invitation, configuration, token, sentFrom);
      response =
          Response.ok(
              Templates.registered(true, Text.of("lms.registered", platform.name())).render());
    } catch (Refusal refusal) {
      response =
          Response.status(Statuses.of(refusal))
              .entity(Templates.registered(false, refusal.text()).render());
    }
    List<String> framers =
        Stream.of(configuration, sentFrom)
            .flatMap(page -> Addresses.origin(page).stream())
            .distinct()
            .toList();
    return response
        .header("Content-Security-Policy", SecurityHeaders.policy(List.of("'none'"), framers))
        .build();
  }
}
