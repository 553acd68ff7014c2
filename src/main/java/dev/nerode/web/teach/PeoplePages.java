package dev.nerode.web.teach;

import dev.nerode.course.Assignment;
import dev.nerode.course.Assignments;
import dev.nerode.course.Members;
import dev.nerode.course.Members.Person;
import dev.nerode.course.Role;
import dev.nerode.course.roster.Joining;
import dev.nerode.course.roster.PasswordLinks;
import dev.nerode.http.Caller;
import dev.nerode.http.Downloads;
import dev.nerode.http.Site;
import dev.nerode.lms.csv.CsvWriter;
import dev.nerode.store.Input;
import dev.nerode.web.Forms;
import dev.nerode.web.account.SecretPage;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;

/** A course's members, its join code, and their passwords. */
@Path("/teach")
@Produces(MediaType.TEXT_HTML)
public class PeoplePages {
  @CheckedTemplate(basePath = "teach")
  static final class Templates {
    static native TemplateInstance people(
        CourseFrame frame, List<Person> people, List<Role> roles, String joinLink, long newcomers);

    static native TemplateInstance member(
        CourseFrame frame, Person person, List<Role> roles, List<Assignment> assignments);

    private Templates() {}
  }

  private static final List<Role> ROLES = List.of(Role.values());

  @Inject Caller caller;
  @Inject Site site;
  @Inject CourseFrames frames;
  @Inject Forms forms;
  @Inject Members members;
  @Inject Assignments assignments;
  @Inject Joining joining;
  @Inject PasswordLinks links;

  static String path(long courseId) {
    return CourseFrame.path(courseId) + "/people";
  }

  @GET
  @Path("courses/{course}/people")
  public String list(long course) {
    CourseFrame frame = frames.open(course, Role.ASSISTANT);
    List<Person> staffFirst =
        members.of(caller.user(), course).stream()
            .sorted(Comparator.comparing(Person::active).thenComparing(Person::role).reversed())
            .toList();
    return Templates.people(
            frame,
            staffFirst,
            ROLES,
            site.address("/join/" + frame.course().joinCode),
            frame.instructor() ? links.countNewcomers(caller.user(), course) : 0)
        .render();
  }

  @POST
  @Path("courses/{course}/people")
  public Response add(
      long course, @RestForm @Nullable String username, @RestForm @Nullable String role) {
    return forms.change(
        path(course),
        "people.saved",
        () -> members.add(caller.user(), course, username, Input.choice(role, "role", Role.class)));
  }

  @GET
  @Path("courses/{course}/people/{user}")
  public String show(long course, long user) {
    return Templates.member(
            frames.open(course, Role.ASSISTANT),
            members.get(caller.user(), course, user),
            ROLES,
            assignments.of(caller.user(), course))
        .render();
  }

  @POST
  @Path("courses/{course}/people/{user}/remove")
  public Response remove(long course, long user) {
    return forms.change(
        user == caller.user().id() ? "/" : path(course),
        "people.removed",
        () -> members.remove(caller.user(), course, user));
  }

  @POST
  @Path("courses/{course}/people/{user}/password-link")
  public Response passwordLink(long course, long user) {
    return SecretPage.ofLink(links.forMember(caller.user(), course, user), site, path(course));
  }

  /** For a mail merge: Nerode sends no mail itself. */
  @POST
  @Path("courses/{course}/password-links")
  public Response passwordLinks(long course) {
    CsvWriter csv = new CsvWriter().row(List.of("username", "name", "email", "link"));
    for (PasswordLinks.Link link : links.forNewcomers(caller.user(), course)) {
      csv.row(List.of(link.username(), link.name(), link.email(), site.address(link.path())));
    }
    return Downloads.of(csv.text(), CsvWriter.MEDIA_TYPE, "password links", "csv");
  }

  @POST
  @Path("courses/{course}/join-code")
  public Response joinCode(long course, @RestForm boolean open) {
    return open
        ? forms.change(
            path(course), "people.joining-opened", () -> joining.open(caller.user(), course))
        : forms.change(
            path(course), "people.joining-closed", () -> joining.close(caller.user(), course));
  }
}
