package dev.nerode.api;

import dev.nerode.course.Access;
import dev.nerode.course.Audit;
import dev.nerode.course.Role;
import dev.nerode.course.marking.Adjustments;
import dev.nerode.course.marking.Adjustments.StudentExtension;
import dev.nerode.course.marking.Gradebook;
import dev.nerode.course.marking.Gradebooks;
import dev.nerode.http.Caller;
import dev.nerode.http.Downloads;
import dev.nerode.lms.csv.CsvWriter;
import dev.nerode.lms.csv.GradebookFormat;
import dev.nerode.store.Input;
import dev.nerode.text.Voice;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Gradebooks, and what staff change in them by hand. */
@Path("/api/v1")
public class GradesApi {
  record GradeColumn(long id, String title, double maxPoints) {}

  record GradeTable(List<GradeColumn> columns, List<Gradebook.Line> rows, double maxPoints) {}

  record NewOverride(@Nullable Double points, @Nullable String comment) {}

  record NewExtension(@Nullable String due, @Nullable Integer extraAttempts) {}

  private final Caller caller;
  private final Access access;
  private final Gradebooks gradebooks;
  private final Adjustments adjustments;
  private final Audit audit;

  GradesApi(
      Caller caller, Access access, Gradebooks gradebooks, Adjustments adjustments, Audit audit) {
    this.caller = caller;
    this.access = access;
    this.gradebooks = gradebooks;
    this.adjustments = adjustments;
    this.audit = audit;
  }

  @GET
  @Path("/courses/{course}/gradebook")
  @Operation(summary = "Read each student's points for each assignment (staff)")
  public GradeTable ofCourse(long course) {
    return table(gradebooks.ofCourse(caller.user(), course));
  }

  @GET
  @Path("/courses/{course}/gradebook.csv")
  @Operation(summary = "Export the gradebook; the format is plain, moodle or canvas (staff)")
  @APIResponse(
      responseCode = "200",
      description = "A row for each student",
      content = @Content(mediaType = "text/csv"))
  public Response export(long course, @RestQuery @DefaultValue("plain") String format) {
    String name = access.course(caller.user(), course, Role.ASSISTANT).name;
    GradebookFormat chosen = Input.choice(format, "format", GradebookFormat.class);
    return Downloads.of(
        chosen.write(gradebooks.ofCourse(caller.user(), course)),
        CsvWriter.MEDIA_TYPE,
        name + " " + Input.keyword(chosen),
        "csv");
  }

  @GET
  @Path("/assignments/{assignment}/gradebook")
  @Operation(summary = "Read each student's points for each exercise (staff)")
  public GradeTable ofAssignment(long assignment) {
    return table(gradebooks.ofAssignment(caller.user(), assignment));
  }

  @PUT
  @Path("/items/{item}/overrides/{user}")
  @Operation(summary = "Set a student's points for one exercise (staff)")
  public void override(long item, long user, NewOverride override) {
    Double points = Input.required(Replies.body(override).points(), "points");
    adjustments.override(caller.user(), item, user, points, override.comment());
  }

  @DELETE
  @Path("/items/{item}/overrides/{user}")
  @Operation(summary = "Go back to the points that the student earned (staff)")
  public void restore(long item, long user) {
    adjustments.override(caller.user(), item, user, null, null);
  }

  @GET
  @Path("/assignments/{assignment}/extensions")
  @Operation(summary = "List the extensions (staff)")
  public List<StudentExtension> extensions(long assignment) {
    return adjustments.extensions(caller.user(), assignment);
  }

  @PUT
  @Path("/assignments/{assignment}/extensions/{user}")
  @Operation(summary = "Give a student more time or more attempts (staff)")
  public void extend(long assignment, long user, NewExtension extension) {
    int attempts = Objects.requireNonNullElse(Replies.body(extension).extraAttempts(), 0);
    adjustments.extend(caller.user(), assignment, user, extension.due(), attempts);
  }

  @DELETE
  @Path("/assignments/{assignment}/extensions/{user}")
  @Operation(summary = "Take an extension away (staff)")
  public void withdraw(long assignment, long user) {
    adjustments.extend(caller.user(), assignment, user, null, 0);
  }

  @GET
  @Path("/courses/{course}/audit")
  @Operation(summary = "List who changed which grade, newest first (staff)")
  public RestResponse<List<Audit.Entry>> audit(
      long course, @RestQuery @DefaultValue("1") int page) {
    return Replies.page(
        audit.of(caller.user(), course, page),
        Audit.PAGE,
        "/api/v1/courses/" + course + "/audit?page=" + (page + 1));
  }

  private GradeTable table(Gradebook book) {
    Voice voice = Voice.of(caller.lang());
    return new GradeTable(
        book.columns().stream()
            .map(
                column ->
                    new GradeColumn(column.id(), column.title().in(voice), column.maxPoints()))
            .toList(),
        book.lines(),
        book.maxPoints());
  }
}
