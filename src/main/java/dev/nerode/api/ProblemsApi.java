package dev.nerode.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.nerode.account.User;
import dev.nerode.course.AssignmentView;
import dev.nerode.course.Attempt;
import dev.nerode.course.History;
import dev.nerode.course.ProblemView;
import dev.nerode.course.Problems;
import dev.nerode.course.Submissions;
import dev.nerode.course.internal.Posted;
import dev.nerode.exercise.bank.ResultView;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.http.Caller;
import dev.nerode.http.internal.KeepsPlace;
import dev.nerode.text.Lang;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.StreamingOutput;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** A student's own work. */
@Path("/api/v1")
public class ProblemsApi {
  /** All that a student may know of a problem. */
  record OwnProblem(
      long id,
      long itemId,
      String title,
      String kind,
      String statement,
      @Nullable String given,
      double points,
      int attempts,
      @Nullable Integer attemptsLeft,
      @Nullable Double score,
      @Nullable String comment) {
    static OwnProblem of(ProblemView problem, Lang lang) {
      Voice voice = problem.notation().voice(lang);
      return new OwnProblem(
          problem.id(),
          problem.itemId(),
          problem.title().in(voice),
          problem.variant().kind(),
          problem.variant().statement().in(voice),
          problem.variant().givenText(voice).orElse(null),
          problem.points(),
          problem.standing().attempts(),
          problem.attemptsLeft(),
          problem.standing().counted(),
          problem.standing().overrideComment().isEmpty()
              ? null
              : problem.standing().overrideComment());
    }
  }

  record Answer(@Nullable String answer, @Nullable String receipt) {}

  record Solution(String solution) {}

  record Graded(
      long id,
      @JsonUnwrapped ResultView result,
      String answer,
      Instant receivedAt,
      boolean late,
      @Nullable Double reviewedScore,
      @Nullable String comment) {
    static Graded of(Attempt attempt, Lang lang) {
      return new Graded(
          attempt.id(),
          ResultView.of(attempt.result(), attempt.notation().voice(lang)),
          attempt.answer(),
          attempt.receivedAt(),
          attempt.late(),
          attempt.reviewedScore(),
          attempt.comment().isEmpty() ? null : attempt.comment());
    }
  }

  private final Caller caller;
  private final Problems problems;
  private final Submissions submissions;
  private final History history;
  private final LongLists longLists;

  ProblemsApi(
      Caller caller,
      Problems problems,
      Submissions submissions,
      History history,
      LongLists longLists) {
    this.caller = caller;
    this.problems = problems;
    this.submissions = submissions;
    this.history = history;
    this.longLists = longLists;
  }

  @GET
  @Path("/assignments")
  @Operation(summary = "List the assignments that have opened for you, with your points")
  public List<AssignmentView> agenda() {
    return problems.agenda(caller.user());
  }

  @GET
  @Path("/assignments/{assignment}/problems")
  @Operation(summary = "List your own variants of an assignment's exercises")
  public List<OwnProblem> list(long assignment) {
    return problems.of(caller.user(), assignment).stream()
        .map(problem -> OwnProblem.of(problem, caller.lang()))
        .toList();
  }

  @GET
  @Path("/assignments/{assignment}/students/{user}/problems")
  @Operation(summary = "List every variant that a student has had in an assignment (staff)")
  public List<OwnProblem> ofStudent(long assignment, long user) {
    return problems.ofStudent(caller.user(), assignment, user).stream()
        .map(problem -> OwnProblem.of(problem, caller.lang()))
        .toList();
  }

  @GET
  @Path("/problems/{problem}")
  @Operation(summary = "Read one of your problems")
  public OwnProblem get(long problem) {
    return OwnProblem.of(problems.get(caller.user(), problem), caller.lang());
  }

  @POST
  @Path("/problems/{problem}/submissions")
  @Operation(summary = "Submit an answer; the result is sent once it is committed")
  @KeepsPlace
  public RestResponse<Graded> submit(
      long problem, @RestHeader("Idempotency-Key") @Nullable String key, Answer answer) {
    Posted posted = caller.posted(problem, Replies.body(answer).answer(), key, answer.receipt());
    Attempt attempt = submissions.submit(posted, caller::user);
    return Replies.created(Graded.of(attempt, caller.lang()));
  }

  @GET
  @Path("/problems/{problem}/submissions")
  @Operation(summary = "List a problem's submissions, newest first (its owner, or staff)")
  @APIResponse(
      responseCode = "200",
      description = "OK",
      content =
          @Content(
              mediaType = "application/json",
              schema = @Schema(implementation = Graded[].class)))
  public RestResponse<StreamingOutput> history(
      long problem, @RestQuery @DefaultValue("1") int page) {
    Lang lang = caller.lang();
    User user = caller.user();
    return longLists.page(
        history.lines(user, problem, page),
        History.Line::bytes,
        lines ->
            history.whole(user, problem, lines).stream()
                .map(attempt -> Graded.of(attempt, lang))
                .toList(),
        History.PAGE,
        "/api/v1/problems/" + problem + "/submissions?page=" + (page + 1));
  }

  @POST
  @Path("/problems/{problem}/redraw")
  @Operation(summary = "Trade a problem for a new variant, if the assignment allows it")
  public RestResponse<OwnProblem> redraw(long problem) {
    return Replies.created(OwnProblem.of(problems.redraw(caller.user(), problem), caller.lang()));
  }

  @GET
  @Path("/problems/{problem}/solution")
  @Operation(summary = "Read your problem's solution, once the assignment shows it")
  public Solution solution(long problem) {
    ProblemView own = problems.get(caller.user(), problem);
    Text solution = problems.solution(caller.user(), own, Variant::solution);
    return new Solution(solution.in(own.notation().voice(caller.lang())));
  }
}
