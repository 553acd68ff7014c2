package dev.nerode.course;

import dev.nerode.account.Account;
import dev.nerode.account.Accounts;
import dev.nerode.account.SecurityLog;
import dev.nerode.account.SecurityLog.Event;
import dev.nerode.account.User;
import dev.nerode.store.Input;
import dev.nerode.store.Refusal;
import dev.nerode.store.Sql;
import dev.nerode.text.internal.Names;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who is in a course. */
@ApplicationScoped
public class Members {
  /** A member as the staff see them. The id is the account's. */
  public record Person(
      long id,
      String username,
      String name,
      String email,
      Role role,
      boolean active,
      String section,
      String studentNumber,
      String canvasId) {}

  private static final String PEOPLE =
      """
      select a.id, a.username, a.name, a.email, m.role, m.active, m.section, m.student_number, m.canvas_id
      from member m join account a on a.id = m.account_id where m.course_id = ?
      """;

  private final Sql sql;
  private final Access access;
  private final Accounts accounts;

  Members(Sql sql, Access access, Accounts accounts) {
    this.sql = sql;
    this.access = access;
    this.accounts = accounts;
  }

  /** Adds someone who has an account, or changes their role. */
  @Transactional
  public Person add(User by, long courseId, @Nullable String username, Role role) {
    lockForChange(by, courseId);
    String login = Input.line(username, "username", 200);
    Account account =
        accounts.named(login).orElseThrow(() -> Refusal.badInput("course.no-such-user", login));
    enrol(courseId, account.id, role);
    requireInstructor(courseId);
    SecurityLog.record(
        Event.ROLE_SET, "account", account.id, "by", by.id(), "course", courseId, "role", role);
    return get(by, courseId, account.id);
  }

  /** Makes someone an active member in that role, for a caller that has decided that it may. */
  public void enrol(long courseId, long accountId, Role role) {
    sql.update(
        """
        insert into member (course_id, account_id, role) values (?, ?, ?)
        on conflict (course_id, account_id) do update set role = excluded.role, active = true""",
        courseId,
        accountId,
        role);
  }

  /** They lose access and keep their work. */
  @Transactional
  public void remove(User by, long courseId, long accountId) {
    lockForChange(by, courseId);
    if (sql.update(
            "update member set active = false where course_id = ? and account_id = ?",
            courseId,
            accountId)
        == 0) {
      throw Refusal.notFound();
    }
    requireInstructor(courseId);
    SecurityLog.record(
        Event.ROLE_SET, "account", accountId, "by", by.id(), "course", courseId, "role", "none");
  }

  /** Everyone, former members too, by name. */
  public List<Person> of(User by, long courseId) {
    access.course(by, courseId, Role.ASSISTANT);
    return Names.sorted(sql.list(Person.class, PEOPLE + "order by a.id", courseId), Person::name);
  }

  public boolean includes(long courseId, User user) {
    return sql.exists(
        "select from member where course_id = ? and account_id = ? and active",
        courseId,
        user.id());
  }

  /** The active students, by name. */
  public List<Person> students(User by, long courseId) {
    return of(by, courseId).stream()
        .filter(person -> person.active() && person.role() == Role.STUDENT)
        .toList();
  }

  public Person get(User by, long courseId, long accountId) {
    access.course(by, courseId, Role.ASSISTANT);
    return sql.first(Person.class, PEOPLE + "and a.id = ?", courseId, accountId)
        .orElseThrow(Refusal::notFound);
  }

  /** Two instructors who remove each other at once must not both succeed. */
  public void lockForChange(User by, long courseId) {
    access.course(by, courseId, Role.INSTRUCTOR);
    sql.update("select from course where id = ? for no key update", courseId);
  }

  private void requireInstructor(long courseId) {
    if (!sql.exists(
        "select from member where course_id = ? and active and role = 'INSTRUCTOR'", courseId)) {
      throw Refusal.conflict("course.last-instructor");
    }
  }
}
