package dev.nerode.web.teach;

import dev.nerode.account.User;
import dev.nerode.course.Access;
import dev.nerode.course.Assignment;
import dev.nerode.course.Catalog;
import dev.nerode.course.Role;
import dev.nerode.course.marking.Regrade;
import dev.nerode.course.marking.Regrades;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.http.Caller;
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
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;

/** A regrade, from its preview to its end. */
@Path("/teach")
@Produces(MediaType.TEXT_HTML)
public class RegradePages {
  @CheckedTemplate(basePath = "teach")
  static final class Templates {
    static native TemplateInstance regrade(
        CourseFrame frame,
        Assignment assignment,
        Regrade regrade,
        Exercise exercise,
        List<Regrades.Difference> differences,
        List<Exercise> others);

    private Templates() {}
  }

  @Inject Caller caller;
  @Inject CourseFrames frames;
  @Inject Forms forms;
  @Inject Access access;
  @Inject Catalog catalog;
  @Inject Regrades regrades;

  @POST
  @Path("items/{item}/regrade")
  public Response preview(long item, @RestForm @Nullable String exercise) {
    User user = caller.user();
    return forms.attempt(
        AssignmentPages.path(access.item(user, item, Role.INSTRUCTOR).assignmentId),
        () -> Redirects.to(path(regrades.preview(user, item, exercise).id())));
  }

  @GET
  @Path("regrades/{id}")
  public String show(long id) {
    User user = caller.user();
    Regrade regrade = regrades.get(user, id);
    Assignment assignment = access.assignment(user, regrade.assignmentId(), Role.INSTRUCTOR);
    Exercise exercise = catalog.version(regrade.versionId());
    List<Exercise> others =
        catalog.all(user).stream()
            .filter(
                other -> other.kind().equals(exercise.kind()) && !other.id().equals(exercise.id()))
            .toList();
    return Templates.regrade(
            frames.open(assignment.courseId, Role.INSTRUCTOR),
            assignment,
            regrade,
            exercise,
            regrades.differences(user, id),
            others)
        .render();
  }

  @POST
  @Path("regrades/{id}/apply")
  public Response apply(long id) {
    return forms.attempt(
        path(id), () -> Redirects.to(path(regrades.apply(caller.user(), id).id())));
  }

  @POST
  @Path("regrades/{id}/discard")
  public Response discard(long id) {
    String assignment = AssignmentPages.path(regrades.get(caller.user(), id).assignmentId());
    return forms.change(
        assignment, "grades.regrade-discarded", () -> regrades.discard(caller.user(), id));
  }

  private static String path(long regradeId) {
    return "/teach/regrades/" + regradeId;
  }
}
