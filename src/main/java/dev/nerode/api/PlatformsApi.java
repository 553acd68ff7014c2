package dev.nerode.api;

import dev.nerode.http.Caller;
import dev.nerode.lms.platform.Invitations;
import dev.nerode.lms.platform.Platform;
import dev.nerode.lms.platform.Platforms;
import dev.nerode.lms.platform.Registration;
import dev.nerode.lms.platform.ToolKeys;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestResponse;

/** An admin's calls for connecting an LMS. */
@Path("/api/v1/lms")
public class PlatformsApi {
  record PlatformView(
      long id,
      String name,
      String issuer,
      String clientId,
      List<String> deployments,
      String authorizationUrl,
      String tokenUrl,
      String keysUrl,
      String audience,
      List<String> origins,
      boolean active) {
    static PlatformView of(Platform platform) {
      return new PlatformView(
          platform.id(),
          platform.name(),
          platform.issuer(),
          platform.clientId(),
          platform.deployments(),
          platform.authorizationUrl(),
          platform.tokenUrl(),
          platform.keysUrl(),
          platform.audience(),
          platform.origins(),
          platform.active());
    }
  }

  record SigningKey(String kid) {}

  private final Caller caller;
  private final Platforms platforms;
  private final Invitations invitations;
  private final ToolKeys keys;

  PlatformsApi(Caller caller, Platforms platforms, Invitations invitations, ToolKeys keys) {
    this.caller = caller;
    this.platforms = platforms;
    this.invitations = invitations;
    this.keys = keys;
  }

  @POST
  @Path("/invitations")
  @Operation(summary = "Make an address at which one LMS can register itself (admin)")
  public RestResponse<Invitations.Invitation> invite() {
    return Replies.created(invitations.create(caller.user()));
  }

  @GET
  @Path("/platforms")
  @Operation(summary = "List the registered LMSs (admin)")
  public List<PlatformView> list() {
    return platforms.all(caller.user()).stream().map(PlatformView::of).toList();
  }

  @POST
  @Path("/platforms")
  @Operation(summary = "Register an LMS by hand (admin)")
  public RestResponse<PlatformView> register(Registration registration) {
    return Replies.created(
        PlatformView.of(platforms.register(caller.user(), Replies.body(registration))));
  }

  @PUT
  @Path("/platforms/{platform}")
  @Operation(summary = "Replace a registration, or switch it off (admin)")
  public PlatformView change(long platform, Registration registration) {
    return PlatformView.of(platforms.change(caller.user(), platform, Replies.body(registration)));
  }

  @DELETE
  @Path("/platforms/{platform}")
  @Operation(summary = "Delete a registration that has no courses (admin)")
  public void delete(long platform) {
    platforms.delete(caller.user(), platform);
  }

  @POST
  @Path("/keys")
  @Operation(summary = "Start to sign with the next key (admin)")
  public RestResponse<SigningKey> rotate() {
    return Replies.created(new SigningKey(keys.rotate(caller.user())));
  }
}
