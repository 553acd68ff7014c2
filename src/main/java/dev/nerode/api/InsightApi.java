package dev.nerode.api;

import dev.nerode.course.insight.Insight;
import dev.nerode.course.insight.Insights;
import dev.nerode.course.insight.Tallies;
import dev.nerode.exercise.bank.ResultView;
import dev.nerode.http.Caller;
import dev.nerode.text.Voice;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** What a class's answers to one exercise have in common. */
@Path("/api/v1")
public class InsightApi {
  record SlipCount(String code, int students, String example) {}

  record AnswerGroup(
      String answer,
      ResultView result,
      List<Insight.Student> students,
      List<Long> submissions,
      String certainty,
      @Nullable Integer testedUpTo,
      String comment) {}

  record FlaggedAnswer(
      long submissionId,
      Insight.Student student,
      String answer,
      List<Insight.Student> rightFor,
      boolean seen) {}

  record InsightDetails(
      String exercise,
      int students,
      int tried,
      int solved,
      @Nullable Double meanScore,
      List<Integer> scores,
      List<Integer> attempts,
      List<Tallies.CommonWord> counterexamples,
      List<SlipCount> slips,
      List<AnswerGroup> groups,
      List<FlaggedAnswer> flags,
      boolean complete) {}

  record GroupComment(@Nullable List<Long> submissions, @Nullable String comment) {}

  record Commented(int commented) {}

  private final Caller caller;
  private final Insights insights;

  InsightApi(Caller caller, Insights insights) {
    this.caller = caller;
    this.insights = insights;
  }

  @GET
  @Path("/items/{item}/insight")
  @Operation(
      summary =
          "See the scores, common mistakes, groups of wrong answers and flags of an exercise (staff)")
  public InsightDetails get(long item) {
    Insight insight = insights.of(caller.user(), item);
    Tallies.Counts counts = insight.counts();
    Voice voice = Voice.of(caller.lang());
    return new InsightDetails(
        insight.exercise().id(),
        counts.students(),
        counts.tried(),
        counts.solved(),
        counts.meanScore(),
        counts.scores(),
        counts.attempts(),
        counts.counterexamples(),
        counts.slips().stream()
            .map(slip -> new SlipCount(slip.code(), slip.students(), slip.example().in(voice)))
            .toList(),
        insight.groups().stream().map(group -> group(group, voice)).toList(),
        insight.flags().stream().map(InsightApi::flag).toList(),
        insight.complete());
  }

  @POST
  @Path("/items/{item}/comments")
  @Operation(summary = "Leave one comment on many answers, such as a group's (staff)")
  public Commented comment(long item, GroupComment comment) {
    return new Commented(
        insights.comment(
            caller.user(), item, Replies.body(comment).submissions(), comment.comment()));
  }

  @PUT
  @Path("/items/{item}/seen-flags/{submission}")
  @Operation(summary = "Note that a flagged answer has been looked at (staff)")
  public void markSeen(long item, long submission) {
    insights.markSeen(caller.user(), item, submission, true);
  }

  @DELETE
  @Path("/items/{item}/seen-flags/{submission}")
  @Operation(summary = "Mark a flagged answer as not yet looked at (staff)")
  public void markUnseen(long item, long submission) {
    insights.markSeen(caller.user(), item, submission, false);
  }

  private static AnswerGroup group(Insight.Group group, Voice voice) {
    return new AnswerGroup(
        group.sample().answer(),
        ResultView.of(group.sample().result(), voice),
        group.students(),
        group.submissions(),
        group.testedUpTo() == null ? "proved" : "tested",
        group.testedUpTo(),
        group.comment());
  }

  private static FlaggedAnswer flag(Insight.Flag flag) {
    Insight.Sample sample = flag.sample();
    return new FlaggedAnswer(
        sample.submissionId(), sample.student(), sample.answer(), flag.classmates(), flag.seen());
  }
}
