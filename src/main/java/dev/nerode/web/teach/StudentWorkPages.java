package dev.nerode.web.teach;

import dev.nerode.account.User;
import dev.nerode.course.Access;
import dev.nerode.course.Assignment;
import dev.nerode.course.Assignments;
import dev.nerode.course.Attempt;
import dev.nerode.course.History;
import dev.nerode.course.Members;
import dev.nerode.course.Members.Person;
import dev.nerode.course.ProblemView;
import dev.nerode.course.Problems;
import dev.nerode.course.Role;
import dev.nerode.course.Standing;
import dev.nerode.course.marking.Adjustments;
import dev.nerode.course.marking.Regrades;
import dev.nerode.http.Caller;
import dev.nerode.store.Input;
import dev.nerode.store.Refusal;
import dev.nerode.web.Forms;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** One student's work in an assignment, where staff override its scores and extend its limits. */
@Path("/teach")
@Produces(MediaType.TEXT_HTML)
public class StudentWorkPages {
  @CheckedTemplate(basePath = "teach")
  static final class Templates {
    static native TemplateInstance work(
        CourseFrame frame,
        Assignment assignment,
        Person student,
        List<Part> parts,
        Moment extendedDue,
        int extraAttempts,
        int page);

    static native TemplateInstance attempt(
        CourseFrame frame,
        Assignment assignment,
        Person student,
        ProblemView problem,
        int number,
        Shown shown);

    private Templates() {}
  }

  /** An exercise, with each variant of it that the student has had. */
  public record Part(Assignments.Entry entry, Standing standing, List<Dealt> variants) {
    public @Nullable Double points() {
      Double score = standing.counted();
      return score == null ? null : score * entry.item().points;
    }

    public String overridePoints() {
      return standing.override() == null ? "" : Forms.written(points());
    }
  }

  /**
   * A variant. Its solution is worked out only when asked for.
   *
   * @param attempts those of the {@code lines} that are open from the start
   */
  public record Dealt(
      ProblemView problem,
      RawString given,
      @Nullable RawString solution,
      List<Shown> attempts,
      List<History.Line> lines) {
    public Dealt(
        ProblemView problem, RawString given, @Nullable RawString solution, List<Shown> attempts) {
      this(problem, given, solution, attempts, List.of());
    }

    public boolean hasOlder() {
      return !lines.isEmpty() && lines.get(lines.size() - 1).number() > 1;
    }

    public @Nullable Shown opened(History.Line line) {
      return attempts.stream()
          .filter(shown -> shown.attempt().id() == line.id())
          .findFirst()
          .orElse(null);
    }
  }

  /**
   * An attempt, and the gradings that it had before a regrade.
   *
   * @param drawing null if the answer is too long to be drawn here
   * @param cut only the start of the answer is here
   */
  public record Shown(
      Attempt attempt,
      @Nullable RawString drawing,
      boolean open,
      List<Regrades.Superseded> earlier,
      boolean cut) {
    public Shown(
        Attempt attempt,
        @Nullable RawString drawing,
        boolean open,
        List<Regrades.Superseded> earlier) {
      this(attempt, drawing, open, earlier, false);
    }
  }

  /**
   * What the address asks to see: a page of attempts, one attempt drawn, one problem's solution.
   */
  private record Focus(int page, long attemptId, long solutionOf) {}

  @Inject Caller caller;
  @Inject CourseFrames frames;
  @Inject Forms forms;
  @Inject Figures figures;
  @Inject Access access;
  @Inject Members members;
  @Inject Assignments assignments;
  @Inject Problems problems;
  @Inject History history;
  @Inject Adjustments adjustments;
  @Inject Regrades regrades;

  @GET
  @Path("assignments/{id}/students/{user}")
  public String show(
      long id,
      long user,
      @RestQuery @DefaultValue("1") int page,
      @RestQuery long attempt,
      @RestQuery long solution) {
    User staff = caller.user();
    Assignment assignment = access.assignment(staff, id, Role.ASSISTANT);
    CourseFrame frame = frames.open(assignment.courseId, Role.ASSISTANT);
    Person student = members.get(staff, assignment.courseId, user);
    Optional<Adjustments.StudentExtension> extension =
        adjustments.extensions(staff, id).stream()
            .filter(given -> given.studentId() == user)
            .findFirst();
    return Templates.work(
            frame,
            assignment,
            student,
            parts(id, user, new Focus(page, attempt, solution)),
            Moment.deadline(
                extension.map(Adjustments.StudentExtension::due).orElse(null),
                frame.course().zone()),
            extension.map(Adjustments.StudentExtension::extraAttempts).orElse(0),
            page)
        .render();
  }

  /** One attempt, drawn however long it is. The list fetches it when it is opened. */
  @GET
  @Path("assignments/{id}/students/{user}/attempts/{attempt}")
  public String attempt(long id, long user, long attempt) {
    User staff = caller.user();
    Assignment assignment = access.assignment(staff, id, Role.ASSISTANT);
    CourseFrame frame = frames.open(assignment.courseId, Role.ASSISTANT);
    Person student = members.get(staff, assignment.courseId, user);
    History.Opened opened = history.open(staff, attempt);
    ProblemView problem =
        problems.ofStudent(staff, id, user).stream()
            .filter(dealt -> dealt.id() == opened.problemId())
            .findFirst()
            .orElseThrow(Refusal::notFound);
    List<Regrades.Superseded> earlier = regrades.superseded(staff, id, user);
    return history.withAnswer(
        staff,
        attempt,
        answer -> {
          Shown shown = shown(opened, figures.whole(problem.variant(), answer), earlier);
          return Templates.attempt(frame, assignment, student, problem, opened.number(), shown)
              .render();
        });
  }

  @POST
  @Path("assignments/{id}/students/{user}/extension")
  public Response extend(
      long id,
      long user,
      @RestForm @Nullable String dueDay,
      @RestForm @Nullable String dueHour,
      @RestForm @Nullable String extraAttempts) {
    return forms.change(
        path(id, user),
        "grades.extended",
        () ->
            adjustments.extend(
                caller.user(),
                id,
                user,
                Moment.typed(dueDay, dueHour).written("due"),
                Objects.requireNonNullElse(Forms.whole(extraAttempts, "extraAttempts"), 0)));
  }

  @POST
  @Path("assignments/{id}/students/{user}/override/{item}")
  public Response override(
      long id,
      long user,
      long item,
      @RestForm @Nullable String points,
      @RestForm @Nullable String comment,
      @RestForm boolean restore) {
    return forms.change(
        path(id, user),
        restore ? "grades.restored" : "grades.overridden",
        () ->
            adjustments.override(
                caller.user(),
                item,
                user,
                restore ? null : Input.required(Forms.decimal(points, "points"), "points"),
                comment));
  }

  private static String path(long assignmentId, long studentId) {
    return AssignmentPages.path(assignmentId) + "/students/" + studentId;
  }

  private List<Part> parts(long assignmentId, long studentId, Focus focus) {
    User staff = caller.user();
    List<ProblemView> dealt = problems.ofStudent(staff, assignmentId, studentId);
    List<Regrades.Superseded> earlier = regrades.superseded(staff, assignmentId, studentId);
    Map<Long, Standing> standings = adjustments.standings(staff, assignmentId, studentId);
    return assignments.entries(staff, assignmentId).stream()
        .map(
            entry ->
                new Part(
                    entry,
                    standings.getOrDefault(entry.item().id, Standing.NONE),
                    variants(
                        dealt.stream()
                            .filter(problem -> problem.itemId() == entry.item().id)
                            .toList(),
                        earlier,
                        focus)))
        .toList();
  }

  /** Of all an exercise's attempts, only the newest and one that is asked for are read. */
  private List<Dealt> variants(
      List<ProblemView> dealt, List<Regrades.Superseded> earlier, Focus focus) {
    List<Dealt> variants = new ArrayList<>();
    boolean newest = true;
    for (ProblemView problem : dealt) {
      List<History.Line> lines = history.lines(caller.user(), problem.id(), focus.page());
      List<Shown> open = new ArrayList<>();
      for (History.Line line : lines) {
        if (newest || line.id() == focus.attemptId()) {
          History.Opened opened = history.open(caller.user(), line.id());
          String answer = opened.attempt().answer();
          open.add(
              shown(
                  opened,
                  opened.cut() ? null : figures.answer(problem.variant(), answer),
                  earlier));
        }
        newest = false;
      }
      variants.add(
          new Dealt(
              problem,
              figures.given(problem.variant()),
              problem.id() == focus.solutionOf() ? figures.solution(problem.variant()) : null,
              open,
              lines));
    }
    return variants;
  }

  private static Shown shown(
      History.Opened opened, @Nullable RawString drawing, List<Regrades.Superseded> earlier) {
    Attempt attempt = opened.attempt();
    return new Shown(
        attempt,
        drawing,
        true,
        earlier.stream().filter(grading -> grading.submissionId() == attempt.id()).toList(),
        opened.cut());
  }
}
