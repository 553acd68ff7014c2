package dev.nerode.course.marking;

import dev.nerode.account.User;
import dev.nerode.course.Access;
import dev.nerode.course.Assignment;
import dev.nerode.course.Audit;
import dev.nerode.course.Catalog;
import dev.nerode.course.Course;
import dev.nerode.course.Grades;
import dev.nerode.course.Item;
import dev.nerode.course.Members;
import dev.nerode.course.Members.Person;
import dev.nerode.course.Plan;
import dev.nerode.course.Role;
import dev.nerode.course.Standing;
import dev.nerode.store.Input;
import dev.nerode.store.Refusal;
import dev.nerode.store.Row;
import dev.nerode.store.Sql;
import dev.nerode.text.internal.Names;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Changes that staff make by hand to one student's grade. Each goes into the audit log. */
@ApplicationScoped
@Transactional
public class Adjustments {
  static final int LONGEST_COMMENT = 4_000;

  /** More time, more attempts at each exercise, or both. */
  public record StudentExtension(
      long studentId, String student, @Nullable Instant due, int extraAttempts) {}

  private record OfItem(long itemId, Standing standing) {}

  private final Sql sql;
  private final Access access;
  private final Members members;
  private final Catalog catalog;
  private final Grades grades;
  private final Audit audit;

  Adjustments(
      Sql sql, Access access, Members members, Catalog catalog, Grades grades, Audit audit) {
    this.sql = sql;
    this.access = access;
    this.members = members;
    this.catalog = catalog;
    this.grades = grades;
    this.audit = audit;
  }

  /** Sets a student's points for one exercise, whatever they submit. Null takes that back. */
  public void override(
      User user, long itemId, long studentId, @Nullable Double points, @Nullable String comment) {
    long assignmentId = access.item(user, itemId, Role.ASSISTANT).assignmentId;
    requireStudent(user, Assignment.findById(assignmentId), studentId);
    grades.lock(assignmentId, studentId);
    // An edit may have changed its points meanwhile.
    Row.forgetLoaded();
    Item item = access.item(user, itemId, Role.ASSISTANT);
    if (points != null && !(points >= 0 && points <= item.points)) {
      throw Refusal.badInput("refusal.out-of-range", Input.name("points"), 0, plain(item.points));
    }
    String said = points == null ? "" : Input.text(comment, "comment", LONGEST_COMMENT);
    Double score =
        points == null ? null : Double.valueOf(item.points == 0 ? 0 : points / item.points);

    sql.update(
        """
        insert into standing (account_id, item_id, override, override_comment) values (?, ?, ?::float8, ?)
        on conflict (account_id, item_id) do update
        set override = excluded.override, override_comment = excluded.override_comment""",
        studentId,
        itemId,
        score,
        said);
    audit.record(
        user.id(),
        points == null ? Audit.Action.RESTORE : Audit.Action.OVERRIDE,
        item.assignmentId,
        List.of(grades.recompute(item.assignmentId, studentId)),
        Audit.note(catalog.version(item.versionId).id(), said));
  }

  /** Replaces the student's extension. With no time and no attempts, it takes it away. */
  public void extend(
      User user, long assignmentId, long studentId, @Nullable String due, int extraAttempts) {
    Assignment assignment = access.assignment(user, assignmentId, Role.ASSISTANT);
    requireStudent(user, assignment, studentId);
    Instant until = Plan.deadline(due, "due", Course.<Course>findById(assignment.courseId).zone());
    if (until != null && (assignment.due == null || until.isBefore(assignment.due))) {
      throw Refusal.badInput("course.extension-too-early");
    }
    Input.between(extraAttempts, "extraAttempts", 0, 1_000_000);
    grades.lock(assignmentId, studentId);
    sql.update(
        "delete from extension where assignment_id = ? and account_id = ?",
        assignmentId,
        studentId);
    if (until != null || extraAttempts > 0) {
      sql.update(
          "insert into extension (assignment_id, account_id, due, extra_attempts) values (?, ?, ?::timestamptz, ?)",
          assignmentId,
          studentId,
          until,
          extraAttempts);
    }
    audit.record(
        user.id(),
        Audit.Action.EXTENSION,
        assignmentId,
        List.of(grades.recompute(assignmentId, studentId)),
        Audit.note(Objects.toString(until, ""), extraAttempts > 0 ? "+" + extraAttempts : ""));
  }

  public List<StudentExtension> extensions(User user, long assignmentId) {
    access.assignment(user, assignmentId, Role.ASSISTANT);
    return Names.sorted(
        sql.list(
            StudentExtension.class,
            """
        select a.id, a.name, e.due, e.extra_attempts
        from extension e join account a on a.id = e.account_id
        where e.assignment_id = ? order by a.id""",
            assignmentId),
        StudentExtension::student);
  }

  /** By item, for those that the student has answered or been given a score for. */
  public Map<Long, Standing> standings(User user, long assignmentId, long studentId) {
    access.assignment(user, assignmentId, Role.ASSISTANT);
    return sql
        .list(
            OfItem.class,
            "select i.id, "
                + Standing.COLUMNS
                + " from item i join standing s on s.item_id = i.id where i.assignment_id = ? and s.account_id = ?",
            assignmentId,
            studentId)
        .stream()
        .collect(Collectors.toMap(OfItem::itemId, OfItem::standing));
  }

  private void requireStudent(User user, Assignment assignment, long studentId) {
    Person person = members.get(user, assignment.courseId, studentId);
    if (person.role() != Role.STUDENT) {
      throw Refusal.conflict("course.not-a-student", person.name());
    }
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
