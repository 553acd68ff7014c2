package dev.nerode.web.lti;

import dev.nerode.account.User;
import dev.nerode.course.Role;
import dev.nerode.http.Caller;
import dev.nerode.lms.launch.LmsRosters;
import dev.nerode.lms.sync.Comparisons;
import dev.nerode.lms.sync.SyncReports;
import dev.nerode.text.Text;
import dev.nerode.web.Flash;
import dev.nerode.web.Redirects;
import dev.nerode.web.teach.CourseFrame;
import dev.nerode.web.teach.CourseFrames;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Which of a course's grades the LMS has, which wait, and which failed and why. */
@Path("/teach/courses/{course}/lms")
@Produces(MediaType.TEXT_HTML)
public class SyncPages {
  /** A page of grades, of one column or of all. */
  public record Listing(List<SyncReports.Delivery> rows, @Nullable Long column, int page) {
    public boolean hasMore() {
      return rows.size() == SyncReports.PAGE;
    }

    public String query() {
      return column == null ? "" : "column=" + column + "&";
    }
  }

  @CheckedTemplate(basePath = "lti")
  static final class Templates {
    static native TemplateInstance sync(
        CourseFrame frame,
        SyncReports.@Nullable Connection connection,
        List<SyncReports.Column> columns,
        Listing listing);

    static native TemplateInstance comparison(
        CourseFrame frame, List<Comparisons.Finding> findings);

    private Templates() {}
  }

  @Inject Caller caller;
  @Inject Flash flash;
  @Inject CourseFrames frames;
  @Inject SyncReports reports;
  @Inject Comparisons comparisons;
  @Inject LmsRosters rosters;

  @GET
  public String show(
      long course, @RestQuery @Nullable Long column, @RestQuery @DefaultValue("1") int page) {
    User user = caller.user();
    Listing listing = new Listing(reports.deliveries(user, course, column, page), column, page);
    return Templates.sync(
            frames.open(course, Role.ASSISTANT),
            reports.connection(user, course).orElse(null),
            reports.columns(user, course),
            listing)
        .render();
  }

  @GET
  @Path("differences")
  public String compare(long course) {
    return Templates.comparison(
            frames.open(course, Role.ASSISTANT), comparisons.of(caller.user(), course))
        .render();
  }

  @POST
  @Path("resend")
  public Response resend(
      long course,
      @RestForm @Nullable Long column,
      @RestForm @Nullable Long user,
      @RestForm boolean all) {
    return done(
        course, Text.of("sync.queued", reports.resend(caller.user(), course, column, user, all)));
  }

  @POST
  @Path("columns/{column}/forget")
  public Response forget(long course, long column) {
    reports.forget(caller.user(), course, column);
    return done(course, Text.of("sync.forgotten"));
  }

  @POST
  @Path("roster")
  public Response readRoster(long course) {
    LmsRosters.Outcome outcome = rosters.read(caller.user(), course);
    return done(
        course, Text.of("sync.roster-read", outcome.members(), outcome.joined(), outcome.left()));
  }

  private Response done(long course, Text notice) {
    flash.notice(notice);
    return Redirects.to(CourseFrame.path(course) + "/lms");
  }
}
