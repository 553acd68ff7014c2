package dev.nerode.web.teach;

import dev.nerode.account.User;
import dev.nerode.course.Access;
import dev.nerode.course.Course;
import dev.nerode.course.Role;
import dev.nerode.course.marking.Reviews;
import dev.nerode.http.Caller;
import dev.nerode.web.Visitor;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.util.Optional;

/** Lets staff into a course's pages. From then on, the request speaks in the course's notation. */
@RequestScoped
public class CourseFrames {
  @Inject Caller caller;
  @Inject Visitor visitor;
  @Inject Access access;
  @Inject Reviews reviews;

  public CourseFrame open(long courseId, Role least) {
    User user = caller.user();
    Course course = access.course(user, courseId, least);
    visitor.speak(course.notation().voice(visitor.lang()));
    return new CourseFrame(
        course,
        access.role(user, courseId).equals(Optional.of(Role.INSTRUCTOR)),
        reviews.count(user, courseId),
        visitor.lang());
  }
}
