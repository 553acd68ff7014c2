package dev.nerode.course;

import dev.nerode.account.User;
import dev.nerode.store.Input;
import dev.nerode.store.Refusal;
import dev.nerode.store.Row;
import dev.nerode.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Creates, lists and sets up courses. */
@ApplicationScoped
public class Courses {
  private static final int MOST_DAYS = 3_660;

  /** What an instructor sets. What is null stays as it is. */
  public record Setup(
      @Nullable String name,
      @Nullable String timeZone,
      @Nullable String emptyWord,
      @Nullable String union) {
    public static Setup named(String name) {
      return new Setup(name, null, null, null);
    }
  }

  /** A course in someone's list. */
  public record Listed(long id, String name, Role role, int students, int assignments) {}

  private final Sql sql;
  private final Access access;
  private final Members members;
  private final Assignments assignments;

  Courses(Sql sql, Access access, Members members, Assignments assignments) {
    this.assignments = assignments;
    this.sql = sql;
    this.access = access;
    this.members = members;
  }

  public boolean mayCreate(User user) {
    return user.admin()
        || sql.exists(
            """
            select from account a where id = ? and (creates_courses = 'YES'
              or creates_courses = 'UNLESS_STUDENT'
                and not exists (select from member where account_id = a.id and role = 'STUDENT'))""",
            user.id());
  }

  /** Whether they are on the staff of some course, or may create one. */
  public boolean teaches(User user) {
    return mayCreate(user)
        || sql.exists(
            "select from member where account_id = ? and active and role <> 'STUDENT'", user.id());
  }

  /** The user becomes its instructor. */
  @Transactional
  public Course create(User user, Setup setup) {
    if (!mayCreate(user)) {
      throw Refusal.forbidden("course.may-not-create");
    }
    Course course = open(setup);
    members.enrol(course.id, user.id(), Role.INSTRUCTOR);
    return course;
  }

  /** A course with no members, for a caller that has already decided that it may. */
  @Transactional
  public Course open(Setup setup) {
    String name = Input.line(setup.name(), "name", 200);
    return apply(
        setup, sql.one(Long.class, "insert into course (name) values (?) returning id", name));
  }

  @Transactional
  public Course change(User user, long courseId, Setup setup) {
    access.course(user, courseId, Role.INSTRUCTOR);
    return apply(setup, courseId);
  }

  /** A new course with the same settings and assignments, so many days later, and no students. */
  @Transactional
  public Course copy(User user, long courseId, @Nullable String name, int days) {
    Course original = access.course(user, courseId, Role.INSTRUCTOR);
    Input.between(days, "days", -MOST_DAYS, MOST_DAYS);
    Course copy =
        create(user, new Setup(name, original.timeZone, original.emptyWord, original.unionSign));
    assignments
        .of(user, courseId)
        .forEach(assignment -> assignments.copy(assignment.id, copy.id, days));
    return copy;
  }

  /** The user's courses, newest first. An admin's are all of them. */
  public List<Listed> of(User user) {
    return sql.list(
        Listed.class,
        """
        select c.id, c.name, case when ? then 'INSTRUCTOR' else m.role end,
          (select count(*) from member where course_id = c.id and active and role = 'STUDENT'),
          (select count(*) from assignment where course_id = c.id and published)
        from course c left join member m on m.course_id = c.id and m.account_id = ? and m.active
        where ? or m.id is not null order by c.id desc""",
        user.admin(),
        user.id(),
        user.admin());
  }

  private Course apply(Setup setup, long courseId) {
    sql.update(
        """
        update course set name = coalesce(?, name), time_zone = coalesce(?, time_zone),
          empty_word = coalesce(?, empty_word), union_sign = coalesce(?, union_sign)
        where id = ?""",
        setup.name() == null ? null : Input.line(setup.name(), "name", 200),
        setup.timeZone() == null ? null : zone(Input.line(setup.timeZone(), "timeZone", 100)),
        setup.emptyWord() == null ? null : sign(setup.emptyWord(), "emptyWord", "ε", "λ"),
        setup.union() == null ? null : sign(setup.union(), "union", "+", "|"),
        courseId);
    Row.forgetLoaded();
    return Course.findById(courseId);
  }

  private static String zone(String name) {
    try {
      return ZoneId.of(name).getId();
    } catch (DateTimeException e) {
      throw Refusal.badInput("course.bad-zone", name);
    }
  }

  private static String sign(String value, String field, String... signs) {
    if (!List.of(signs).contains(value)) {
      throw Refusal.badInput("refusal.not-a-choice", Input.name(field), String.join(", ", signs));
    }
    return value;
  }
}
