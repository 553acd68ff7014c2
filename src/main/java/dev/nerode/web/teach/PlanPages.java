package dev.nerode.web.teach;

import dev.nerode.account.User;
import dev.nerode.course.Access;
import dev.nerode.course.Assignment;
import dev.nerode.course.Assignments;
import dev.nerode.course.Catalog;
import dev.nerode.course.Plan;
import dev.nerode.course.Role;
import dev.nerode.course.Workers;
import dev.nerode.course.authoring.Banks;
import dev.nerode.exercise.bank.Bank;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.http.Caller;
import dev.nerode.store.Input;
import dev.nerode.store.Refusal;
import dev.nerode.store.Secrets;
import dev.nerode.text.Text;
import dev.nerode.web.Forms;
import dev.nerode.web.Visitor;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The form with which an instructor sets an assignment, or changes it. */
@Path("/teach")
@Produces(MediaType.TEXT_HTML)
public class PlanPages {
  @CheckedTemplate(basePath = "teach")
  static final class Templates {
    static native TemplateInstance plan(
        CourseFrame frame,
        @Nullable Assignment assignment,
        AssignmentForm form,
        Picker picker,
        @Nullable Text fault);

    static native TemplateInstance preview(
        CourseFrame frame, Exercise exercise, Variant variant, RawString given, RawString steps);

    private Templates() {}
  }

  @Inject Caller caller;
  @Inject Visitor visitor;
  @Inject CourseFrames frames;
  @Inject Forms forms;
  @Inject Figures figures;
  @Inject Access access;
  @Inject Catalog catalog;
  @Inject Banks banks;
  @Inject Workers workers;
  @Inject Assignments assignments;

  /** Empty, or filled with a ready-made week, or with the exercises that are named. */
  @GET
  @Path("courses/{course}/assignments/new")
  public String blank(long course, @RestQuery int week, @RestQuery List<String> exercise) {
    CourseFrame frame = frames.open(course, Role.INSTRUCTOR);
    Plan plan =
        Bank.bundled().sets().stream()
            .filter(set -> set.week() == week)
            .map(set -> Plan.of(set.title().in(visitor.voice()), set.exercises()))
            .findFirst()
            .orElseGet(() -> Plan.of("", exercise));
    return page(
            frame,
            null,
            AssignmentForm.of(plan, new Assignment().terms(), frame.course().zone()),
            null)
        .render();
  }

  @POST
  @Path("courses/{course}/assignments")
  public Response create(long course, @BeanParam AssignmentForm form) {
    CourseFrame frame = frames.open(course, Role.INSTRUCTOR);
    try {
      return saved(assignments.create(caller.user(), course, form.plan()));
    } catch (Refusal refusal) {
      return Forms.again(refusal, fault -> page(frame, null, form, fault));
    }
  }

  @GET
  @Path("assignments/{id}/edit")
  public String edit(long id) {
    Assignment assignment = access.assignment(caller.user(), id, Role.INSTRUCTOR);
    CourseFrame frame = frames.open(assignment.courseId, Role.INSTRUCTOR);
    AssignmentForm form =
        AssignmentForm.of(
            assignments.planOf(caller.user(), id), assignment.terms(), frame.course().zone());
    return page(frame, assignment, form, null).render();
  }

  @POST
  @Path("assignments/{id}/edit")
  public Response change(long id, @BeanParam AssignmentForm form) {
    try {
      return saved(assignments.change(caller.user(), id, form.plan()));
    } catch (Refusal refusal) {
      Assignment assignment = access.assignment(caller.user(), id, Role.INSTRUCTOR);
      return Forms.again(
          refusal,
          fault ->
              page(frames.open(assignment.courseId, Role.INSTRUCTOR), assignment, form, fault));
    }
  }

  /** A fresh variant, with its solution. */
  @GET
  @Path("courses/{course}/preview")
  public String preview(long course, @RestQuery @Nullable String exercise) {
    CourseFrame frame = frames.open(course, Role.INSTRUCTOR);
    Exercise found = catalog.get(caller.user(), Input.line(exercise, "exercise", 300));
    Variant variant = workers.run(visitor.who(), budget -> found.variant(Secrets.seed()));
    return Templates.preview(
            frame, found, variant, figures.given(variant), figures.solution(variant))
        .render();
  }

  private Response saved(Assignment assignment) {
    return forms.done(
        AssignmentPages.path(assignment.id),
        Text.of(assignment.published ? "teach.published" : "teach.drafted"));
  }

  private TemplateInstance page(
      CourseFrame frame,
      @Nullable Assignment assignment,
      AssignmentForm form,
      @Nullable Text fault) {
    User user = caller.user();
    List<Exercise> assigned =
        assignment == null
            ? List.of()
            : assignments.entries(user, assignment.id).stream()
                .map(Assignments.Entry::exercise)
                .toList();
    return Templates.plan(
        frame,
        assignment,
        form,
        Picker.of(catalog.all(user), assigned, banks.of(user), visitor.voice()),
        fault);
  }
}
