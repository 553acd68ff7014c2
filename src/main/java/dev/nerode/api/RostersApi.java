package dev.nerode.api;

import dev.nerode.course.Course;
import dev.nerode.course.Members.Person;
import dev.nerode.course.Role;
import dev.nerode.course.roster.Joining;
import dev.nerode.course.roster.PasswordLinks;
import dev.nerode.course.roster.Rosters;
import dev.nerode.http.Caller;
import dev.nerode.http.Site;
import dev.nerode.store.Input;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Getting people into a course, and into their accounts. */
@Path("/api/v1")
public class RostersApi {
  record RosterLine(
      int line,
      String username,
      String name,
      Role role,
      Rosters.Outcome outcome,
      @Nullable String fault) {}

  record RosterReport(
      boolean applied, long skipped, List<RosterLine> lines, List<String> missing) {}

  record JoinCode(String code, String link) {}

  record Join(@Nullable String code) {}

  record Joined(long id, String name) {}

  record PasswordLink(String username, String name, String email, String link, Instant expiresAt) {}

  private final Caller caller;
  private final Site site;
  private final Rosters rosters;
  private final Joining joining;
  private final PasswordLinks links;

  RostersApi(Caller caller, Site site, Rosters rosters, Joining joining, PasswordLinks links) {
    this.caller = caller;
    this.site = site;
    this.rosters = rosters;
    this.joining = joining;
    this.links = links;
  }

  @POST
  @Path("/courses/{course}/roster")
  @Operation(
      summary = "Import the CSV or .xlsx file that is the body, or only preview it (instructor)")
  public RosterReport roster(
      long course,
      @RestQuery @DefaultValue("false") String preview,
      @RestQuery @DefaultValue("false") String removeMissing,
      byte @Nullable [] file) {
    byte[] bytes = Objects.requireNonNullElse(file, new byte[0]);
    boolean applied = !Input.flag(preview, "preview");
    Rosters.Report report =
        applied
            ? rosters.apply(
                caller.user(), course, bytes, Input.flag(removeMissing, "removeMissing"))
            : rosters.preview(caller.user(), course, bytes);
    return new RosterReport(
        applied,
        report.count(Rosters.Outcome.SKIPPED),
        report.changes().stream().map(this::line).toList(),
        report.missing().stream().map(Person::username).toList());
  }

  @POST
  @Path("/courses/{course}/join-code")
  @Operation(summary = "Make a new join code, in place of any old one (instructor)")
  public RestResponse<JoinCode> open(long course) {
    String code = joining.open(caller.user(), course);
    return Replies.created(new JoinCode(code, site.address("/join/" + code)));
  }

  @DELETE
  @Path("/courses/{course}/join-code")
  @Operation(summary = "Stop students from joining by themselves (instructor)")
  public void close(long course) {
    joining.close(caller.user(), course);
  }

  @POST
  @Path("/join")
  @Operation(summary = "Join a course as a student, with its code")
  public Joined join(Join join) {
    Course course = joining.join(caller.user(), Replies.body(join).code());
    return new Joined(course.id, course.name);
  }

  @POST
  @Path("/courses/{course}/password-links")
  @Operation(summary = "Make a password link for each member who has no password (instructor)")
  public RestResponse<List<PasswordLink>> forNewcomers(long course) {
    return Replies.created(
        links.forNewcomers(caller.user(), course).stream().map(this::link).toList());
  }

  @POST
  @Path("/courses/{course}/members/{user}/password-link")
  @Operation(summary = "Make a link with which a member chooses a new password (instructor)")
  public RestResponse<PasswordLink> forMember(long course, long user) {
    return Replies.created(link(links.forMember(caller.user(), course, user)));
  }

  @POST
  @Path("/password-links/{user}")
  @Operation(summary = "Make a link with which any user chooses a new password (admin)")
  public RestResponse<PasswordLink> forUser(long user) {
    return Replies.created(link(links.forUser(caller.user(), user)));
  }

  private RosterLine line(Rosters.Change change) {
    Text fault = change.fault();
    return new RosterLine(
        change.line(),
        change.username(),
        change.name(),
        change.role(),
        change.outcome(),
        fault == null ? null : fault.in(Voice.of(caller.lang())));
  }

  private PasswordLink link(PasswordLinks.Link link) {
    return new PasswordLink(
        link.username(), link.name(), link.email(), site.address(link.path()), link.expiresAt());
  }
}
