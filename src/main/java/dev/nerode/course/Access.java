package dev.nerode.course;

import dev.nerode.account.User;
import dev.nerode.store.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;

/**
 * Fetches things for those who may have them. To someone outside a course, nothing in it exists. An
 * admin is an instructor everywhere.
 */
@ApplicationScoped
@Transactional
public class Access {
  public Optional<Role> role(User user, long courseId) {
    return user.admin()
        ? Optional.of(Role.INSTRUCTOR)
        : Member.in(courseId, user.id()).filter(member -> member.active).map(member -> member.role);
  }

  public Course course(User user, long courseId, Role least) {
    Course course = Course.<Course>findByIdOptional(courseId).orElseThrow(Refusal::notFound);
    if (!role(user, courseId).orElseThrow(Refusal::notFound).includes(least)) {
      throw Refusal.forbidden();
    }
    return course;
  }

  /** For staff. Students reach assignments through {@link Problems}. */
  public Assignment assignment(User user, long assignmentId, Role least) {
    Assignment assignment =
        Assignment.<Assignment>findByIdOptional(assignmentId).orElseThrow(Refusal::notFound);
    course(user, assignment.courseId, least);
    return assignment;
  }

  public Item item(User user, long itemId, Role least) {
    Item item = Item.<Item>findByIdOptional(itemId).orElseThrow(Refusal::notFound);
    assignment(user, item.assignmentId, least);
    return item;
  }
}
