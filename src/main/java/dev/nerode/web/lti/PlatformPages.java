package dev.nerode.web.lti;

import dev.nerode.http.Caller;
import dev.nerode.http.Statuses;
import dev.nerode.lms.platform.Invitations;
import dev.nerode.lms.platform.Platform;
import dev.nerode.lms.platform.Platforms;
import dev.nerode.lms.platform.Registration;
import dev.nerode.lms.platform.Tool;
import dev.nerode.lms.platform.ToolKeys;
import dev.nerode.store.Refusal;
import dev.nerode.text.Text;
import dev.nerode.web.Flash;
import dev.nerode.web.Redirects;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where an admin connects an LMS. */
@Path("/admin/lms")
@Produces(MediaType.TEXT_HTML)
public class PlatformPages {
  /** The form for one platform, with what was typed and what was wrong with it. */
  public record Form(String action, Registration values, @Nullable Text fault) {
    public String deployments() {
      return lines(values.deployments());
    }

    public String origins() {
      return lines(values.origins());
    }

    private static String lines(@Nullable List<String> entries) {
      return entries == null ? "" : String.join("\n", entries);
    }
  }

  @CheckedTemplate(basePath = "lti")
  static final class Templates {
    static native TemplateInstance platforms(List<Platform> platforms, String keyId);

    static native TemplateInstance invitation(Invitations.Invitation invitation);

    static native TemplateInstance platform(Form form, boolean isNew, Tool tool);

    private Templates() {}
  }

  @Inject Caller caller;
  @Inject Flash flash;
  @Inject Platforms platforms;
  @Inject Invitations invitations;
  @Inject ToolKeys keys;
  @Inject Tool tool;

  @GET
  public String list() {
    return Templates.platforms(platforms.all(caller.user()), keys.idInUse()).render();
  }

  @POST
  @Path("invitations")
  public String invite() {
    return Templates.invitation(invitations.create(caller.user())).render();
  }

  @POST
  @Path("keys")
  public Response rotate() {
    keys.rotate(caller.user());
    return done("lms.rotated");
  }

  @GET
  @Path("new")
  public String blank() {
    caller.user().requireAdmin();
    Registration blank =
        new Registration("", "moodle", "", "", null, "", "", "", "", "", null, true);
    return Templates.platform(new Form("new", blank, null), true, tool).render();
  }

  @POST
  @Path("new")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response register(MultivaluedMap<String, String> form) {
    return save("new", read(form), wanted -> platforms.register(caller.user(), wanted));
  }

  @GET
  @Path("{id}")
  public String show(long id) {
    Registration present = Registration.of(platforms.get(caller.user(), id));
    return Templates.platform(new Form(String.valueOf(id), present, null), false, tool).render();
  }

  @POST
  @Path("{id}")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response change(long id, MultivaluedMap<String, String> form) {
    return save(
        String.valueOf(id), read(form), wanted -> platforms.change(caller.user(), id, wanted));
  }

  @POST
  @Path("{id}/delete")
  public Response delete(long id) {
    platforms.delete(caller.user(), id);
    return done("lms.deleted");
  }

  private Response save(String action, Registration wanted, Consumer<Registration> store) {
    try {
      store.accept(wanted);
      return done("lms.saved");
    } catch (Refusal refusal) {
      if (!List.of(Refusal.Reason.BAD_INPUT, Refusal.Reason.CONFLICT).contains(refusal.reason())) {
        throw refusal;
      }
      String page =
          Templates.platform(new Form(action, wanted, refusal.text()), action.equals("new"), tool)
              .render();
      return Response.status(Statuses.of(refusal)).entity(page).build();
    }
  }

  private Response done(String key) {
    flash.notice(Text.of(key));
    return Redirects.to("/admin/lms");
  }

  private static Registration read(MultivaluedMap<String, String> form) {
    Function<String, List<String>> lines =
        name -> Objects.requireNonNullElse(form.getFirst(name), "").lines().toList();
    return new Registration(
        form.getFirst("name"),
        form.getFirst("product"),
        form.getFirst("address"),
        form.getFirst("clientId"),
        lines.apply("deployments"),
        form.getFirst("issuer"),
        form.getFirst("authorizationUrl"),
        form.getFirst("tokenUrl"),
        form.getFirst("keysUrl"),
        form.getFirst("audience"),
        lines.apply("origins"),
        !form.containsKey("off"));
  }
}
