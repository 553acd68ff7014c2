package dev.nerode.web.author;

import dev.nerode.course.authoring.AuthorBank;
import dev.nerode.course.authoring.Banks;
import dev.nerode.course.authoring.Fault;
import dev.nerode.course.authoring.Imports;
import dev.nerode.course.authoring.Library;
import dev.nerode.course.authoring.Publishing;
import dev.nerode.course.authoring.Search;
import dev.nerode.course.authoring.Unsound;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.http.Caller;
import dev.nerode.http.Downloads;
import dev.nerode.store.Input;
import dev.nerode.store.Secrets;
import dev.nerode.text.Text;
import dev.nerode.web.Forms;
import dev.nerode.web.Redirects;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** One bank: its exercises, who sees it, and its way in and out as a zip. */
@Path("/bank")
@Produces(MediaType.TEXT_HTML)
public class BankPages {
  @CheckedTemplate(basePath = "author")
  static final class Templates {
    static native TemplateInstance bank(
        AuthorBank bank,
        List<Exercise> exercises,
        Imports.@Nullable Progress job,
        List<Fault> faults,
        long faultyFiles,
        String key);

    private Templates() {}
  }

  @Inject Caller caller;
  @Inject Forms forms;
  @Inject Banks banks;
  @Inject Library library;
  @Inject Publishing publishing;
  @Inject Imports imports;

  @POST
  @Path("banks")
  public Response create(@RestForm @Nullable String title) {
    return forms.attempt(
        "/bank", () -> Redirects.to(path(banks.create(caller.user(), title).id())));
  }

  @GET
  @Path("banks/{bank}")
  public String show(long bank) {
    Optional<Imports.Progress> job = imports.latest(caller.user(), bank);
    return page(bank, job.orElse(null), job.map(imports::faults).orElse(List.of()));
  }

  @POST
  @Path("banks/{bank}")
  public Response change(long bank, @RestForm @Nullable String title, @RestForm boolean shared) {
    return forms.change(
        path(bank), "author.bank-saved", () -> banks.change(caller.user(), bank, title, shared));
  }

  @POST
  @Path("banks/{bank}/delete")
  public Response delete(long bank) {
    return forms.change("/bank", "author.bank-deleted", () -> banks.delete(caller.user(), bank));
  }

  @POST
  @Path("banks/{bank}/remove")
  public Response remove(long bank, @RestForm @Nullable String exercise) {
    String within = AuthorBank.pathOf(Input.tidy(exercise));
    return forms.change(
        path(bank), "author.removed", () -> publishing.remove(caller.user(), bank, within));
  }

  @POST
  @Path("banks/{bank}/imports")
  public Response startImport(
      long bank,
      @RestForm @Nullable FileUpload file,
      @RestForm boolean removeMissing,
      @RestForm @Nullable String key)
      throws IOException {
    byte[] zip = bytes(file);
    return forms.attempt(
        path(bank),
        () -> {
          imports.start(caller.user(), bank, zip, removeMissing, key);
          return Redirects.to(path(bank));
        });
  }

  @POST
  @Path("imports/{job}/discard")
  public Response discardImport(long job) {
    Imports.Progress was = imports.discard(caller.user(), job);
    return switch (was.state()) {
      case RUNNING -> forms.done(path(was.bankId()), Text.of("author.import-cancelled"));
      case DONE -> imported(was.bankId(), was.imported());
      case REFUSED -> Redirects.to(path(was.bankId()));
    };
  }

  /** Answers only once the whole zip has been checked. The page's form starts a job instead. */
  @POST
  @Path("banks/{bank}/import")
  public Response importZip(
      long bank, @RestForm @Nullable FileUpload file, @RestForm boolean removeMissing)
      throws IOException {
    byte[] zip = bytes(file);
    try {
      return forms.attempt(
          path(bank),
          () -> imported(bank, publishing.importZip(caller.user(), bank, zip, removeMissing)));
    } catch (Unsound unsound) {
      return Response.status(Response.Status.BAD_REQUEST)
          .entity(page(bank, null, unsound.faults()))
          .build();
    }
  }

  @GET
  @Path("banks/{bank}/export")
  @Produces(MediaType.WILDCARD)
  public Response export(long bank) {
    String title = banks.get(caller.user(), bank).title();
    return Downloads.of(publishing.export(caller.user(), bank), "application/zip", title, "zip");
  }

  private Response imported(long bank, Publishing.Imported report) {
    return forms.done(
        path(bank),
        Text.of(
            "author.imported",
            report.added().size(),
            report.changed().size(),
            report.unchanged().size(),
            report.removed().size()));
  }

  private static byte[] bytes(@Nullable FileUpload file) throws IOException {
    return file == null ? new byte[0] : Files.readAllBytes(file.filePath());
  }

  private String page(long bankId, Imports.@Nullable Progress job, List<Fault> faults) {
    AuthorBank bank = banks.get(caller.user(), bankId);
    List<Exercise> exercises =
        library.search(caller.user(), Search.of(null, bank.name(), null, null, null));
    long faultyFiles = faults.stream().map(Fault::file).distinct().count();
    return Templates.bank(bank, exercises, job, faults, faultyFiles, Secrets.random()).render();
  }

  private static String path(long bankId) {
    return "/bank/banks/" + bankId;
  }
}
