package dev.nerode.web.teach;

import dev.nerode.account.User;
import dev.nerode.course.Access;
import dev.nerode.course.Assignment;
import dev.nerode.course.Assignments;
import dev.nerode.course.Catalog;
import dev.nerode.course.Members;
import dev.nerode.course.Role;
import dev.nerode.course.marking.Adjustments;
import dev.nerode.course.marking.Gradebook;
import dev.nerode.course.marking.Gradebooks;
import dev.nerode.course.marking.Regrade;
import dev.nerode.course.marking.Regrades;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.http.Caller;
import dev.nerode.text.Text;
import dev.nerode.web.Forms;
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
import java.util.Map;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;

/** An assignment's own page: its terms, its exercises, and everyone's points for each. */
@Path("/teach")
@Produces(MediaType.TEXT_HTML)
public class AssignmentPages {
  @CheckedTemplate(basePath = "teach")
  static final class Templates {
    static native TemplateInstance assignment(
        CourseFrame frame,
        Assignment assignment,
        List<Listed> exercises,
        List<Adjustments.StudentExtension> extensions,
        Gradebook book,
        boolean member);

    private Templates() {}
  }

  /**
   * An exercise of the assignment.
   *
   * @param outdated the bank has a newer version of it
   * @param regrade one that has been started and is not done
   */
  public record Listed(Assignments.Entry entry, boolean outdated, @Nullable Regrade regrade) {}

  @Inject Caller caller;
  @Inject CourseFrames frames;
  @Inject Forms forms;
  @Inject Access access;
  @Inject Catalog catalog;
  @Inject Members members;
  @Inject Assignments assignments;
  @Inject Adjustments adjustments;
  @Inject Gradebooks gradebooks;
  @Inject Regrades regrades;

  static String path(long assignmentId) {
    return "/teach/assignments/" + assignmentId;
  }

  @GET
  @Path("assignments/{id}")
  public String show(long id) {
    User user = caller.user();
    Assignment assignment = access.assignment(user, id, Role.ASSISTANT);
    Map<Long, Regrade> unfinished =
        regrades.unfinished(user, id).stream()
            .collect(Collectors.toMap(Regrade::itemId, regrade -> regrade));
    List<Listed> exercises =
        assignments.entries(user, id).stream()
            .map(
                entry ->
                    new Listed(
                        entry, isOutdated(entry.exercise()), unfinished.get(entry.item().id)))
            .toList();
    return Templates.assignment(
            frames.open(assignment.courseId, Role.ASSISTANT),
            assignment,
            exercises,
            adjustments.extensions(user, id),
            gradebooks.ofAssignment(user, id),
            members.includes(assignment.courseId, user))
        .render();
  }

  @POST
  @Path("assignments/{id}/publish")
  public Response publish(long id, @RestForm boolean published) {
    return forms.change(
        path(id),
        published ? "teach.published" : "teach.drafted",
        () -> assignments.publish(caller.user(), id, published));
  }

  @POST
  @Path("assignments/{id}/delete")
  public Response delete(long id) {
    long course = access.assignment(caller.user(), id, Role.INSTRUCTOR).courseId;
    return forms.attempt(
        path(id),
        () -> {
          assignments.delete(caller.user(), id);
          return forms.done(CourseFrame.path(course), Text.of("teach.deleted"));
        });
  }

  private boolean isOutdated(Exercise assigned) {
    return catalog
        .find(caller.user(), assigned.id())
        .filter(latest -> !latest.source().equals(assigned.source()))
        .isPresent();
  }
}
