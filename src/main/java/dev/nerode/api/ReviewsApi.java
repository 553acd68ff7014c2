package dev.nerode.api;

import dev.nerode.account.User;
import dev.nerode.course.Catalog;
import dev.nerode.course.marking.Regrade;
import dev.nerode.course.marking.Regrades;
import dev.nerode.course.marking.Reviews;
import dev.nerode.http.Caller;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.StreamingOutput;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Undecided answers, and regrades. */
@Path("/api/v1")
public class ReviewsApi {
  record Undecided(
      long id,
      long problemId,
      long assignmentId,
      String exercise,
      long studentId,
      String student,
      String answer,
      Instant receivedAt) {}

  record Review(@Nullable Double score, @Nullable String comment) {}

  record NewRegrade(@Nullable String exercise) {}

  record RegradeDetails(
      long id,
      long itemId,
      String exercise,
      Regrade.State state,
      int done,
      int total,
      int kept,
      List<Regrades.Difference> changes) {}

  private final Caller caller;
  private final Catalog catalog;
  private final Reviews reviews;
  private final Regrades regrades;
  private final LongLists longLists;

  ReviewsApi(
      Caller caller, Catalog catalog, Reviews reviews, Regrades regrades, LongLists longLists) {
    this.longLists = longLists;
    this.caller = caller;
    this.catalog = catalog;
    this.reviews = reviews;
    this.regrades = regrades;
  }

  @GET
  @Path("/courses/{course}/undecided")
  @Operation(summary = "List the answers that wait for a person, oldest first (staff)")
  @APIResponse(
      responseCode = "200",
      description = "OK",
      content =
          @Content(
              mediaType = "application/json",
              schema = @Schema(implementation = Undecided[].class)))
  public RestResponse<StreamingOutput> queue(long course, @RestQuery @DefaultValue("1") int page) {
    User user = caller.user();
    return longLists.page(
        reviews.lines(user, course, page),
        Reviews.Line::bytes,
        lines -> reviews.whole(user, course, lines).stream().map(this::undecided).toList(),
        Reviews.PAGE,
        "/api/v1/courses/" + course + "/undecided?page=" + (page + 1));
  }

  @PUT
  @Path("/submissions/{submission}/review")
  @Operation(summary = "Score an undecided answer from 0 to 1 (staff)")
  public void review(long submission, Review review) {
    reviews.review(caller.user(), submission, Replies.body(review).score(), review.comment());
  }

  @POST
  @Path("/items/{item}/regrades")
  @Operation(summary = "Start to find out what a regrade would change (instructor)")
  public RestResponse<RegradeDetails> preview(long item, @Nullable NewRegrade regrade) {
    return Replies.created(
        details(
            regrades.preview(caller.user(), item, regrade == null ? null : regrade.exercise())));
  }

  @GET
  @Path("/regrades/{regrade}")
  @Operation(summary = "Read a regrade's progress and changes (instructor)")
  public RegradeDetails get(long regrade) {
    return details(regrades.get(caller.user(), regrade));
  }

  @POST
  @Path("/regrades/{regrade}/apply")
  @Operation(summary = "Apply a regrade that is ready, in the background (instructor)")
  public RegradeDetails apply(long regrade) {
    return details(regrades.apply(caller.user(), regrade));
  }

  @DELETE
  @Path("/regrades/{regrade}")
  @Operation(summary = "Discard a regrade that has not been applied (instructor)")
  public void discard(long regrade) {
    regrades.discard(caller.user(), regrade);
  }

  @GET
  @Path("/assignments/{assignment}/students/{user}/earlier-gradings")
  @Operation(summary = "List the gradings of a student's answers that regrades replaced (staff)")
  public List<Regrades.Superseded> superseded(long assignment, long user) {
    return regrades.superseded(caller.user(), assignment, user);
  }

  private Undecided undecided(Reviews.Waiting waiting) {
    return new Undecided(
        waiting.id(),
        waiting.problemId(),
        waiting.assignmentId(),
        catalog.version(waiting.versionId()).id(),
        waiting.studentId(),
        waiting.student(),
        waiting.answer(),
        waiting.receivedAt());
  }

  private RegradeDetails details(Regrade regrade) {
    return new RegradeDetails(
        regrade.id(),
        regrade.itemId(),
        catalog.version(regrade.versionId()).id(),
        regrade.state(),
        regrade.done(),
        regrade.total(),
        regrade.kept(),
        regrades.differences(caller.user(), regrade.id()));
  }
}
