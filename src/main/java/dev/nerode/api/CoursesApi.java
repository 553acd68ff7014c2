package dev.nerode.api;

import dev.nerode.course.Access;
import dev.nerode.course.Course;
import dev.nerode.course.Courses;
import dev.nerode.course.Members;
import dev.nerode.course.Role;
import dev.nerode.http.Caller;
import dev.nerode.store.Input;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Courses and their members. */
@Path("/api/v1")
public class CoursesApi {
  record CourseDetails(
      long id,
      String name,
      String timeZone,
      String emptyWord,
      String union,
      @Nullable String joinCode) {
    static CourseDetails of(Course course) {
      return new CourseDetails(
          course.id,
          course.name,
          course.timeZone,
          course.emptyWord,
          course.unionSign,
          course.joinCode);
    }
  }

  record CourseCopy(@Nullable String name, @Nullable Integer days) {}

  record NewMember(@Nullable String username, @Nullable String role) {}

  private final Caller caller;
  private final Access access;
  private final Courses courses;
  private final Members members;

  CoursesApi(Caller caller, Access access, Courses courses, Members members) {
    this.caller = caller;
    this.access = access;
    this.courses = courses;
    this.members = members;
  }

  @POST
  @Path("/courses")
  @Operation(summary = "Create a course, and become its instructor")
  public RestResponse<CourseDetails> create(Courses.Setup setup) {
    return Replies.created(CourseDetails.of(courses.create(caller.user(), Replies.body(setup))));
  }

  @GET
  @Path("/courses")
  @Operation(summary = "List your courses")
  public List<Courses.Listed> list() {
    return courses.of(caller.user());
  }

  @GET
  @Path("/courses/{course}")
  @Operation(summary = "Read a course's settings (staff)")
  public CourseDetails get(long course) {
    return CourseDetails.of(access.course(caller.user(), course, Role.ASSISTANT));
  }

  @PATCH
  @Path("/courses/{course}")
  @Operation(summary = "Change a course's name, time zone or notation (instructor)")
  public CourseDetails change(long course, Courses.Setup setup) {
    return CourseDetails.of(courses.change(caller.user(), course, Replies.body(setup)));
  }

  @POST
  @Path("/courses/{course}/copies")
  @Operation(
      summary = "Copy a course to a new term, with its times so many days later (instructor)")
  public RestResponse<CourseDetails> copy(long course, CourseCopy copy) {
    int days = Objects.requireNonNullElse(Replies.body(copy).days(), 0);
    return Replies.created(
        CourseDetails.of(courses.copy(caller.user(), course, copy.name(), days)));
  }

  @POST
  @Path("/courses/{course}/members")
  @Operation(summary = "Add a member, or change their role (instructor)")
  public RestResponse<Members.Person> add(long course, NewMember member) {
    access.course(caller.user(), course, Role.INSTRUCTOR);
    Role role = Input.choice(Replies.body(member).role(), "role", Role.class);
    return Replies.created(members.add(caller.user(), course, member.username(), role));
  }

  @GET
  @Path("/courses/{course}/members")
  @Operation(summary = "List the members (staff)")
  public List<Members.Person> members(long course) {
    return members.of(caller.user(), course);
  }

  @DELETE
  @Path("/courses/{course}/members/{user}")
  @Operation(summary = "Remove a member, whose work is kept (instructor)")
  public void remove(long course, long user) {
    members.remove(caller.user(), course, user);
  }
}
