package dev.nerode.lms.launch;

import dev.nerode.account.User;
import dev.nerode.course.Assignment;
import dev.nerode.course.Assignments;
import dev.nerode.course.Catalog;
import dev.nerode.lms.sync.GradeQueue;
import dev.nerode.store.Row;
import dev.nerode.store.Secrets;
import dev.nerode.store.Sql;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * Ties activities in the LMS to assignments. An activity names its assignment by a random key,
 * which goes along when the course is copied. Callers hold the platform's lock.
 */
@Singleton
final class Links {
  private static final int KEY_LETTERS = 20;

  private record Link(long id, long assignmentId, String columnUrl) {}

  private record Original(long assignmentId, boolean related) {}

  private final Sql sql;
  private final Assignments assignments;
  private final Catalog catalog;
  private final GradeQueue grades;

  Links(Sql sql, Assignments assignments, Catalog catalog, GradeQueue grades) {
    this.sql = sql;
    this.assignments = assignments;
    this.catalog = catalog;
    this.grades = grades;
  }

  /** The assignment that a launch opens, if it has one. Its grade column is noted on the way. */
  Optional<Long> follow(Launch launch, long courseId, User user) {
    Optional<Long> assignment =
        sql.first(
                Long.class,
                "select assignment_id from lti_assignment where course_id = ? and key = ?",
                courseId,
                launch.assignmentKey())
            .or(() -> copy(launch, courseId, user))
            .or(() -> known(launch, courseId).map(Link::assignmentId));
    assignment.ifPresent(id -> attach(launch, courseId, id));
    return assignment;
  }

  String keyOf(long courseId, long assignmentId) {
    name(courseId, assignmentId, Secrets.readable(KEY_LETTERS));
    return sql.one(
        String.class, "select key from lti_assignment where assignment_id = ?", assignmentId);
  }

  /** An activity is about to be made. Grades are queued for it even if no one ever opens it. */
  void expect(long courseId, long assignmentId) {
    if (!sql.exists("select from lti_link where assignment_id = ?", assignmentId)) {
      grades.lock(assignmentId);
      grades.fill(insert(courseId, assignmentId).id());
    }
  }

  void attach(Launch launch, long courseId, long assignmentId) {
    Link link =
        known(launch, courseId)
            .filter(same -> same.assignmentId() == assignmentId)
            .filter(same -> List.of("", same.columnUrl()).contains(launch.columnUrl()))
            .orElseGet(() -> relink(launch, courseId, assignmentId));
    sql.update("update lti_link set title = ? where id = ?", launch.linkTitle(), link.id());
  }

  /** The activity is new, or has another assignment or column than it had. */
  private Link relink(Launch launch, long courseId, long assignmentId) {
    grades.lock(assignmentId);
    sql.update(
        "delete from lti_link where course_id = ? and resource_link_id = ?",
        courseId,
        launch.linkId());
    Link link = expected(launch, assignmentId).orElseGet(() -> insert(courseId, assignmentId));
    sql.update(
        "update lti_link set resource_link_id = ?, column_url = ? where id = ?",
        launch.linkId(),
        launch.columnUrl(),
        link.id());
    grades.fill(link.id());
    return link;
  }

  private Optional<Link> known(Launch launch, long courseId) {
    return sql.first(
        Link.class,
        "select id, assignment_id, column_url from lti_link where course_id = ? and resource_link_id = ?",
        courseId,
        launch.linkId());
  }

  private Optional<Link> expected(Launch launch, long assignmentId) {
    return sql.first(
        Link.class,
        """
        select id, assignment_id, column_url from lti_link
        where assignment_id = ? and resource_link_id is null and column_url in ('', ?)""",
        assignmentId,
        launch.columnUrl());
  }

  private Link insert(long courseId, long assignmentId) {
    return sql.one(
        Link.class,
        "insert into lti_link (course_id, assignment_id) values (?, ?) returning id, assignment_id, column_url",
        courseId,
        assignmentId);
  }

  /**
   * Copies the assignment that has this key in another course of the platform. Students can read a
   * key, so it does not by itself open private exercises to a course of their own.
   */
  private Optional<Long> copy(Launch launch, long courseId, User user) {
    String[] history = launch.history().toArray(String[]::new);
    List<Original> originals =
        sql.list(
            Original.class,
            """
            select k.assignment_id, c.context_id = any (?) or exists (
              select from member there join member here on here.account_id = there.account_id
              where there.course_id = c.course_id and there.active and there.role = 'INSTRUCTOR'
                and here.course_id = ? and here.active and here.role = 'INSTRUCTOR')
            from lti_assignment k join lti_course c on c.course_id = k.course_id
            where k.key = ? and c.platform_id = ?
            order by array_position(?::text[], c.context_id), k.assignment_id""",
            history,
            courseId,
            launch.assignmentKey(),
            launch.platform().id(),
            history);
    return originals.stream()
        .filter(original -> original.related() || mayAssignAll(user, original.assignmentId()))
        .findFirst()
        .map(original -> copy(original.assignmentId(), courseId, launch.assignmentKey()));
  }

  private long copy(long originalId, long courseId, String key) {
    Assignment copy = assignments.copy(originalId, courseId, 0);
    // Last term's dates would lock this term's students out.
    if (copy.terms().isLate(Instant.now())) {
      sql.update(
          "update assignment set opens = null, due = null, late_until = null where id = ?",
          copy.id);
      Row.forgetLoaded();
    }
    name(courseId, copy.id, key);
    return copy.id;
  }

  private boolean mayAssignAll(User user, long assignmentId) {
    return sql
        .list(
            String.class,
            "select v.exercise_id from item i join exercise_version v on v.id = i.version_id where i.assignment_id = ?",
            assignmentId)
        .stream()
        .allMatch(id -> catalog.find(user, id).isPresent());
  }

  private void name(long courseId, long assignmentId, String key) {
    sql.update(
        "insert into lti_assignment (assignment_id, course_id, key) values (?, ?, ?) on conflict do nothing",
        assignmentId,
        courseId,
        key);
  }
}
