package dev.nerode.web.teach;

import dev.nerode.account.User;
import dev.nerode.course.Courses;
import dev.nerode.course.Members;
import dev.nerode.course.Role;
import dev.nerode.course.marking.Gradebooks;
import dev.nerode.exercise.bank.AssignmentSet;
import dev.nerode.exercise.bank.Bank;
import dev.nerode.http.Caller;
import dev.nerode.store.Input;
import dev.nerode.store.Refusal;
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
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;

/** The list of courses, and a course's front page and settings. */
@Path("/teach")
@Produces(MediaType.TEXT_HTML)
public class CoursePages {
  @CheckedTemplate(basePath = "teach")
  static final class Templates {
    static native TemplateInstance courses(List<Courses.Listed> courses, boolean mayCreate);

    static native TemplateInstance course(
        CourseFrame frame,
        List<Gradebooks.Progress> assignments,
        int students,
        List<AssignmentSet> weeks);

    static native TemplateInstance settings(
        CourseFrame frame, List<String> zones, boolean mayCreate);

    private Templates() {}
  }

  private static final List<String> ZONES =
      ZoneId.getAvailableZoneIds().stream()
          .filter(zone -> zone.matches("UTC|(?!Etc|SystemV).*/.*"))
          .sorted()
          .toList();

  @Inject Caller caller;
  @Inject CourseFrames frames;
  @Inject Forms forms;
  @Inject Courses courses;
  @Inject Members members;
  @Inject Gradebooks gradebooks;

  @GET
  public String list() {
    User user = caller.user();
    if (!courses.teaches(user)) {
      throw Refusal.forbidden("course.may-not-create");
    }
    return Templates.courses(
            courses.of(user).stream().filter(course -> course.role() != Role.STUDENT).toList(),
            courses.mayCreate(user))
        .render();
  }

  /** The time zone is the browser's, which this server may not know. */
  @POST
  @Path("courses")
  public Response create(@RestForm @Nullable String name, @RestForm @Nullable String timeZone) {
    String zone = ZoneId.getAvailableZoneIds().contains(timeZone) ? timeZone : null;
    return forms.attempt(
        "/teach",
        () ->
            Redirects.to(
                CourseFrame.path(
                    courses.create(caller.user(), new Courses.Setup(name, zone, null, null)).id)));
  }

  @GET
  @Path("courses/{course}")
  public String show(long course) {
    User user = caller.user();
    return Templates.course(
            frames.open(course, Role.ASSISTANT),
            gradebooks.progress(user, course),
            members.students(user, course).size(),
            Bank.bundled().sets())
        .render();
  }

  @GET
  @Path("courses/{course}/settings")
  public String settings(long course) {
    return Templates.settings(
            frames.open(course, Role.INSTRUCTOR), ZONES, courses.mayCreate(caller.user()))
        .render();
  }

  @POST
  @Path("courses/{course}/settings")
  public Response change(
      long course,
      @RestForm @Nullable String name,
      @RestForm @Nullable String timeZone,
      @RestForm @Nullable String emptyWord,
      @RestForm @Nullable String union) {
    return forms.change(
        CourseFrame.path(course) + "/settings",
        "teach.saved",
        () ->
            courses.change(
                caller.user(), course, new Courses.Setup(name, timeZone, emptyWord, union)));
  }

  @POST
  @Path("courses/{course}/copy")
  public Response copy(
      long course, @RestForm @Nullable String name, @RestForm @Nullable String weeks) {
    return forms.attempt(
        CourseFrame.path(course) + "/settings",
        () -> {
          int days =
              7
                  * Input.between(
                      Objects.requireNonNullElse(Forms.whole(weeks, "weeks"), 0), "weeks", 0, 520);
          return forms.done(
              CourseFrame.path(courses.copy(caller.user(), course, name, days).id),
              Text.of("teach.copied"));
        });
  }
}
