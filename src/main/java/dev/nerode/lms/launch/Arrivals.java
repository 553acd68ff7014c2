package dev.nerode.lms.launch;

import dev.nerode.account.User;
import dev.nerode.course.Courses;
import dev.nerode.course.Role;
import dev.nerode.lms.sync.GradeQueue;
import dev.nerode.store.Refusal;
import dev.nerode.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;

/** Lets a launch in: makes or updates its course and its user, and finds what it opens. */
@ApplicationScoped
public class Arrivals {
  /** Someone who has come in. There is no assignment if the link has yet to be given one. */
  public record Arrival(User user, Role role, long courseId, Optional<Long> assignmentId) {}

  private final Sql sql;
  private final Courses courses;
  private final People people;
  private final Links links;
  private final GradeQueue grades;

  Arrivals(Sql sql, Courses courses, People people, Links links, GradeQueue grades) {
    this.sql = sql;
    this.courses = courses;
    this.people = people;
    this.links = links;
    this.grades = grades;
  }

  @Transactional
  public Arrival admit(Launch launch) {
    Person person = launch.person();
    Role role = person.role().orElseThrow(() -> Refusal.forbidden("launch.no-role"));
    if (launch.isDeepLinking() && role != Role.INSTRUCTOR) {
      throw Refusal.forbidden("launch.instructors-pick");
    }
    people.lock(launch.platform().id());
    long courseId = course(launch);
    User user = people.user(people.enrol(launch.platform().id(), courseId, person, role));
    Optional<Long> assignmentId =
        launch.isDeepLinking() ? Optional.empty() : links.follow(launch, courseId, user);
    grades.revive(courseId, user.id());
    return new Arrival(user, role, courseId, assignmentId);
  }

  private long course(Launch launch) {
    long courseId =
        sql.first(
                Long.class,
                "select course_id from lti_course where platform_id = ? and deployment_id = ? and context_id = ?",
                launch.platform().id(),
                launch.deployment(),
                launch.contextId())
            .orElseGet(() -> open(launch));
    sql.update(
        """
        update lti_course set columns_url = coalesce(nullif(?, ''), columns_url),
          members_url = coalesce(nullif(?, ''), members_url)
        where course_id = ?""",
        launch.columnsUrl(),
        launch.membersUrl(),
        courseId);
    return courseId;
  }

  /** A copy of a course that we know starts with its time zone and its notation. */
  private long open(Launch launch) {
    String[] history = launch.history().toArray(String[]::new);
    Courses.Setup setup =
        sql.first(
                Courses.Setup.class,
                """
                select ?, o.time_zone, o.empty_word, o.union_sign
                from lti_course c join course o on o.id = c.course_id
                where c.platform_id = ? and c.context_id = any (?)
                order by array_position(?::text[], c.context_id) limit 1""",
                launch.courseName(),
                launch.platform().id(),
                history,
                history)
            .orElseGet(() -> Courses.Setup.named(launch.courseName()));
    long courseId = courses.open(setup).id;

    sql.update(
        "insert into lti_course (course_id, platform_id, deployment_id, context_id) values (?, ?, ?, ?)",
        courseId,
        launch.platform().id(),
        launch.deployment(),
        launch.contextId());
    return courseId;
  }
}
