package dev.nerode.api;

import dev.nerode.http.Caller;
import dev.nerode.lms.launch.LmsRosters;
import dev.nerode.lms.platform.Trouble;
import dev.nerode.lms.sync.Comparisons;
import dev.nerode.lms.sync.GradeQueue;
import dev.nerode.lms.sync.SyncReports;
import dev.nerode.store.Refusal;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** A course's grades and roster in its LMS. */
@Path("/api/v1/courses/{course}/lms")
public class SyncApi {
  record SyncSummary(SyncReports.Connection connection, List<SyncReports.Column> columns) {}

  record SyncedGrade(
      long columnId,
      long userId,
      String name,
      @Nullable Double points,
      double maxPoints,
      GradeQueue.State state,
      @Nullable Trouble trouble,
      @Nullable String reason,
      @Nullable Instant triedAt) {}

  record ComparedColumn(
      long columnId,
      long assignmentId,
      int agreeing,
      List<Comparisons.Difference> differences,
      int strangers,
      @Nullable String failure) {}

  record Resend(@Nullable Long columnId, @Nullable Long userId, @Nullable Boolean all) {}

  record Queued(int queued) {}

  private final Caller caller;
  private final SyncReports reports;
  private final Comparisons comparisons;
  private final LmsRosters rosters;

  SyncApi(Caller caller, SyncReports reports, Comparisons comparisons, LmsRosters rosters) {
    this.caller = caller;
    this.reports = reports;
    this.comparisons = comparisons;
    this.rosters = rosters;
  }

  @GET
  @Operation(
      summary = "Count the sent, waiting and failed grades of each column in the LMS (staff)")
  public SyncSummary summary(long course) {
    return new SyncSummary(
        reports
            .connection(caller.user(), course)
            .orElseThrow(() -> Refusal.conflict("sync.not-connected")),
        reports.columns(caller.user(), course));
  }

  @GET
  @Path("/grades")
  @Operation(summary = "List how each grade stands with the LMS, failures first (staff)")
  public RestResponse<List<SyncedGrade>> grades(
      long course, @RestQuery @DefaultValue("1") int page) {
    List<SyncedGrade> grades =
        reports.deliveries(caller.user(), course, null, page).stream()
            .map(
                grade ->
                    new SyncedGrade(
                        grade.columnId(),
                        grade.userId(),
                        grade.name(),
                        grade.points(),
                        grade.maxPoints(),
                        grade.state(),
                        grade.trouble(),
                        grade.trouble() == null ? null : say(grade.reason()),
                        grade.triedAt()))
            .toList();
    return Replies.page(
        grades, SyncReports.PAGE, "/api/v1/courses/" + course + "/lms/grades?page=" + (page + 1));
  }

  @POST
  @Path("/resend")
  @Operation(summary = "Queue again the grades that are not sent, or all of them (staff)")
  public Queued resend(long course, Resend which) {
    boolean all = Boolean.TRUE.equals(Replies.body(which).all());
    return new Queued(reports.resend(caller.user(), course, which.columnId(), which.userId(), all));
  }

  @GET
  @Path("/differences")
  @Operation(summary = "Read the results back from the LMS, and list what differs (staff)")
  public List<ComparedColumn> compare(long course) {
    return comparisons.of(caller.user(), course).stream()
        .map(
            found ->
                new ComparedColumn(
                    found.column().id(),
                    found.column().assignmentId(),
                    found.agreeing(),
                    found.differences(),
                    found.strangers(),
                    say(found.failure())))
        .toList();
  }

  @DELETE
  @Path("/columns/{column}")
  @Operation(summary = "Stop sending to the column of a deleted activity (instructor)")
  public void forget(long course, long column) {
    reports.forget(caller.user(), course, column);
  }

  @POST
  @Path("/roster")
  @Operation(summary = "Import the members from the LMS (instructor)")
  public LmsRosters.Outcome readRoster(long course) {
    return rosters.read(caller.user(), course);
  }

  private @Nullable String say(@Nullable Text text) {
    return text == null ? null : text.in(Voice.of(caller.lang()));
  }
}
