package dev.nerode.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.nerode.course.Access;
import dev.nerode.course.Assignment;
import dev.nerode.course.Assignments;
import dev.nerode.course.Plan;
import dev.nerode.course.Role;
import dev.nerode.exercise.bank.Bank;
import dev.nerode.http.Caller;
import dev.nerode.text.Voice;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestResponse;

/** Assignments, as the staff set them. */
@Path("/api/v1")
public class AssignmentsApi {
  record ItemDetails(long id, String exercise, String title, double points) {}

  record AssignmentDetails(
      long id,
      long courseId,
      double maxPoints,
      @JsonUnwrapped Plan plan,
      List<ItemDetails> items) {}

  record Week(int week, String title, List<String> exercises) {}

  private final Caller caller;
  private final Access access;
  private final Assignments assignments;

  AssignmentsApi(Caller caller, Access access, Assignments assignments) {
    this.caller = caller;
    this.access = access;
    this.assignments = assignments;
  }

  @POST
  @Path("/courses/{course}/assignments")
  @Operation(summary = "Set an assignment (instructor)")
  public RestResponse<AssignmentDetails> create(long course, Plan plan) {
    return Replies.created(details(assignments.create(caller.user(), course, Replies.body(plan))));
  }

  @GET
  @Path("/courses/{course}/assignments")
  @Operation(summary = "List a course's assignments, drafts too (staff)")
  public List<AssignmentDetails> list(long course) {
    return assignments.of(caller.user(), course).stream().map(this::details).toList();
  }

  @GET
  @Path("/assignments/{assignment}")
  @Operation(summary = "Read an assignment's plan and items (staff)")
  public AssignmentDetails get(long assignment) {
    return details(access.assignment(caller.user(), assignment, Role.ASSISTANT));
  }

  @PUT
  @Path("/assignments/{assignment}")
  @Operation(summary = "Replace an assignment's plan (instructor)")
  public AssignmentDetails change(long assignment, Plan plan) {
    return details(assignments.change(caller.user(), assignment, Replies.body(plan)));
  }

  @DELETE
  @Path("/assignments/{assignment}")
  @Operation(summary = "Delete an assignment that no student has answered (instructor)")
  public void delete(long assignment) {
    assignments.delete(caller.user(), assignment);
  }

  @GET
  @Path("/weeks")
  @Operation(summary = "List the ready-made assignments, one for each week of a course")
  public List<Week> weeks() {
    Voice voice = Voice.of(caller.lang());
    return Bank.bundled().sets().stream()
        .map(set -> new Week(set.week(), set.title().in(voice), set.exercises()))
        .toList();
  }

  private AssignmentDetails details(Assignment assignment) {
    Voice voice = Voice.of(caller.lang());
    return new AssignmentDetails(
        assignment.id,
        assignment.courseId,
        assignment.maxPoints,
        assignments.planOf(caller.user(), assignment.id),
        assignments.entries(caller.user(), assignment.id).stream()
            .map(
                entry ->
                    new ItemDetails(
                        entry.item().id,
                        entry.exercise().id(),
                        entry.exercise().title().in(voice),
                        entry.item().points))
            .toList());
  }
}
