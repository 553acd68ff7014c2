package dev.nerode.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.nerode.course.authoring.Imports;
import dev.nerode.course.authoring.Publishing;
import dev.nerode.http.Caller;
import dev.nerode.store.Input;
import dev.nerode.text.Voice;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Imports into a bank that run in the background. */
@Path("/api/v1")
public class ImportsApi {
  record ImportDetails(
      long id,
      long bankId,
      Imports.State state,
      int done,
      int total,
      @JsonUnwrapped Publishing.Imported imported,
      List<UnsoundProblem.Placed> faults) {}

  private final Caller caller;
  private final Imports imports;

  ImportsApi(Caller caller, Imports imports) {
    this.caller = caller;
    this.imports = imports;
  }

  @POST
  @Path("/banks/{bank}/imports")
  @Operation(
      summary = "Start to import the zip that is the body, in the background (the bank's owner)")
  public RestResponse<ImportDetails> start(
      long bank,
      @RestQuery @DefaultValue("false") String removeMissing,
      @RestHeader("Idempotency-Key") @Nullable String key,
      byte @Nullable [] zip) {
    return Replies.created(
        details(
            imports.start(
                caller.user(),
                bank,
                Objects.requireNonNullElse(zip, new byte[0]),
                Input.flag(removeMissing, "removeMissing"),
                key)));
  }

  @GET
  @Path("/imports/{job}")
  @Operation(summary = "Read an import's progress, faults and outcome (the bank's owner)")
  public ImportDetails get(long job) {
    return details(imports.get(caller.user(), job));
  }

  @DELETE
  @Path("/imports/{job}")
  @Operation(summary = "Cancel an import, or forget one that has ended (the bank's owner)")
  public void discard(long job) {
    imports.discard(caller.user(), job);
  }

  private ImportDetails details(Imports.Progress progress) {
    Voice voice = Voice.of(caller.lang());
    return new ImportDetails(
        progress.id(),
        progress.bankId(),
        progress.state(),
        progress.done(),
        progress.total(),
        progress.imported(),
        imports.faults(progress).stream()
            .map(fault -> UnsoundProblem.Placed.of(fault, voice))
            .toList());
  }
}
