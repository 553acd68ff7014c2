package dev.nerode.web.teach;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.course.Role;
import dev.nerode.course.roster.Rosters;
import dev.nerode.http.Caller;
import dev.nerode.store.Refusal;
import dev.nerode.text.Text;
import dev.nerode.web.Forms;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/**
 * A roster's preview and its import. The preview's form carries the file, so no server keeps it.
 */
@Path("/teach")
@Produces(MediaType.TEXT_HTML)
public class RosterPages {
  @CheckedTemplate(basePath = "teach")
  static final class Templates {
    static native TemplateInstance roster(
        CourseFrame frame, Rosters.Report report, List<Rosters.Outcome> outcomes, String file);

    private Templates() {}
  }

  @Inject Caller caller;
  @Inject CourseFrames frames;
  @Inject Forms forms;
  @Inject Rosters rosters;

  @POST
  @Path("courses/{course}/roster/preview")
  public Response preview(
      long course, @RestForm @Nullable FileUpload file, @RestForm @Nullable String pasted)
      throws IOException {
    CourseFrame frame = frames.open(course, Role.INSTRUCTOR);
    byte[] bytes =
        file != null && file.size() > 0
            ? Files.readAllBytes(file.filePath())
            : Objects.requireNonNullElse(pasted, "").getBytes(UTF_8);
    return forms.attempt(
        PeoplePages.path(course),
        () ->
            Forms.page(
                Templates.roster(
                    frame,
                    rosters.preview(caller.user(), course, bytes),
                    List.of(Rosters.Outcome.values()),
                    Base64.getUrlEncoder().encodeToString(bytes))));
  }

  @POST
  @Path("courses/{course}/roster")
  public Response apply(
      long course, @RestForm @Nullable String file, @RestForm boolean removeMissing) {
    return forms.attempt(
        PeoplePages.path(course),
        () -> {
          Rosters.Report report =
              rosters.apply(caller.user(), course, decoded(file), removeMissing);
          long added =
              report.count(Rosters.Outcome.NEW_ACCOUNT) + report.count(Rosters.Outcome.ADDED);
          return forms.done(
              PeoplePages.path(course),
              Text.of(
                  "people.imported",
                  added,
                  report.count(Rosters.Outcome.SKIPPED),
                  removeMissing ? report.missing().size() : 0));
        });
  }

  private static byte[] decoded(@Nullable String file) {
    try {
      return Base64.getUrlDecoder().decode(Objects.requireNonNullElse(file, ""));
    } catch (IllegalArgumentException e) {
      throw Refusal.badInput("refusal.bad-field", "file");
    }
  }
}
