package dev.nerode.api;

import dev.nerode.course.authoring.AuthorBank;
import dev.nerode.course.authoring.Banks;
import dev.nerode.course.authoring.Library;
import dev.nerode.course.authoring.Publishing;
import dev.nerode.course.authoring.Unsound;
import dev.nerode.http.Caller;
import dev.nerode.http.Downloads;
import dev.nerode.store.Input;
import dev.nerode.text.Voice;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jspecify.annotations.Nullable;

/** Authors' banks, and what is published in them. */
@Path("/api/v1")
public class BanksApi {
  record NewBank(@Nullable String title) {}

  record BankChange(@Nullable String title, @Nullable Boolean shared) {}

  record ExerciseFile(@Nullable String source, @Nullable Integer basedOn) {}

  record Published(String id, int version) {}

  private final Caller caller;
  private final Banks banks;
  private final Publishing publishing;
  private final Library library;

  BanksApi(Caller caller, Banks banks, Publishing publishing, Library library) {
    this.caller = caller;
    this.banks = banks;
    this.publishing = publishing;
    this.library = library;
  }

  @GET
  @Path("/banks")
  @Operation(summary = "List your banks and the shared ones (author)")
  public List<AuthorBank> list() {
    return banks.of(caller.user());
  }

  @POST
  @Path("/banks")
  @Operation(summary = "Create a private bank (author)")
  public RestResponse<AuthorBank> create(NewBank bank) {
    return Replies.created(banks.create(caller.user(), Replies.body(bank).title()));
  }

  @PATCH
  @Path("/banks/{bank}")
  @Operation(summary = "Retitle a bank, share it or make it private (its owner)")
  public AuthorBank change(long bank, BankChange change) {
    return banks.change(caller.user(), bank, Replies.body(change).title(), change.shared());
  }

  @DELETE
  @Path("/banks/{bank}")
  @Operation(summary = "Delete a bank; assignments keep what they hold (its owner)")
  public void delete(long bank) {
    banks.delete(caller.user(), bank);
  }

  @PUT
  @Path("/banks/{bank}/exercises/{path:.+}")
  @Operation(summary = "Check an exercise and publish it as a new version (the bank's owner)")
  public Published publish(long bank, String path, ExerciseFile file) {
    String source = Input.required(Replies.body(file).source(), "source");
    String id = publishing.publish(caller.user(), bank, path, source, file.basedOn());
    return new Published(id, library.open(caller.user(), id, 0).version());
  }

  @DELETE
  @Path("/banks/{bank}/exercises/{path:.+}")
  @Operation(summary = "Remove an exercise; assignments keep what they hold (the bank's owner)")
  public void remove(long bank, String path) {
    publishing.remove(caller.user(), bank, path);
  }

  @POST
  @Path("/banks/{bank}/import")
  @Operation(
      summary = "Publish every exercise of the zip that is the body, or none (the bank's owner)")
  public Publishing.Imported importZip(
      long bank, @RestQuery @DefaultValue("false") String removeMissing, byte @Nullable [] zip) {
    return publishing.importZip(
        caller.user(),
        bank,
        Objects.requireNonNullElse(zip, new byte[0]),
        Input.flag(removeMissing, "removeMissing"));
  }

  @GET
  @Path("/banks/{bank}/export")
  @Operation(summary = "Download a bank as a zip of exercise files (author)")
  public Response export(long bank) {
    String title = banks.get(caller.user(), bank).title();
    return Downloads.of(publishing.export(caller.user(), bank), "application/zip", title, "zip");
  }

  @ServerExceptionMapper
  Response unsound(Unsound unsound) {
    return UnsoundProblem.of(unsound, Voice.of(caller.lang()));
  }
}
