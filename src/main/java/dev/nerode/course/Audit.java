package dev.nerode.course;

import dev.nerode.account.User;
import dev.nerode.store.Input;
import dev.nerode.store.Sql;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The record of who changed which grade, and when. */
@Singleton
public final class Audit {
  public static final int PAGE = 200;

  /** What a member of staff did. */
  public enum Action {
    OVERRIDE,
    /** An override was taken back. */
    RESTORE,
    REVIEW,
    EXTENSION,
    REGRADE,
    /** A change to the assignment's points or terms. */
    EDIT
  }

  /** One line of the log. The points are the student's for the whole assignment. */
  public record Entry(
      Instant at,
      String actor,
      Action action,
      long assignmentId,
      String assignment,
      long studentId,
      String student,
      @Nullable Double pointsBefore,
      @Nullable Double pointsAfter,
      String note) {}

  private final Sql sql;
  private final Access access;

  Audit(Sql sql, Access access) {
    this.sql = sql;
    this.access = access;
  }

  public void record(
      @Nullable Long actorId,
      Action action,
      long assignmentId,
      List<Grades.Change> changes,
      String note) {
    sql.update(
        """
        insert into audit_entry
          (course_id, assignment_id, actor_id, action, student_id, points_before, points_after, note)
        select a.course_id, a.id, ?, ?, c.student_id, c.before, c.after, ?
        from assignment a, unnest(?::bigint[], ?::float8[], ?::float8[]) as c (student_id, before, after)
        where a.id = ?""",
        actorId,
        action,
        note,
        changes.stream().map(Grades.Change::accountId).toArray(Long[]::new),
        changes.stream().map(Grades.Change::before).toArray(Double[]::new),
        changes.stream().map(Grades.Change::after).toArray(Double[]::new),
        assignmentId);
  }

  /** A note made of the parts that are not empty. */
  public static String note(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" · "));
  }

  /** Newest first. */
  public List<Entry> of(User user, long courseId, int page) {
    access.course(user, courseId, Role.ASSISTANT);
    return sql.list(
        Entry.class,
        """
        select e.at, coalesce(actor.name, ''), e.action, a.id, a.title, student.id, student.name,
          e.points_before, e.points_after, e.note
        from audit_entry e
        join assignment a on a.id = e.assignment_id
        join account student on student.id = e.student_id
        left join account actor on actor.id = e.actor_id
        where e.course_id = ? order by e.id desc limit ? offset ?""",
        courseId,
        PAGE,
        Input.offset(page, PAGE));
  }
}
