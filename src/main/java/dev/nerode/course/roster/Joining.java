package dev.nerode.course.roster;

import dev.nerode.account.Account.CreatesCourses;
import dev.nerode.account.Accounts;
import dev.nerode.account.Passwords;
import dev.nerode.account.SecurityLog;
import dev.nerode.account.SecurityLog.Event;
import dev.nerode.account.User;
import dev.nerode.course.Access;
import dev.nerode.course.Course;
import dev.nerode.course.Members;
import dev.nerode.course.Role;
import dev.nerode.store.Input;
import dev.nerode.store.Refusal;
import dev.nerode.store.Row;
import dev.nerode.store.Secrets;
import dev.nerode.store.Sql;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Students who join a course by themselves, with its code or a link that holds it. */
@ApplicationScoped
@Transactional
public class Joining {
  private static final int CODE_LENGTH = 10;

  private final Sql sql;
  private final Access access;
  private final Accounts accounts;
  private final Members members;

  Joining(Sql sql, Access access, Accounts accounts, Members members) {
    this.members = members;
    this.sql = sql;
    this.access = access;
    this.accounts = accounts;
  }

  /** Gives the course a new code. The old one stops working. */
  public String open(User user, long courseId) {
    String code = Secrets.readable(CODE_LENGTH);
    setCode(user, courseId, code);
    return code;
  }

  public void close(User user, long courseId) {
    setCode(user, courseId, null);
  }

  /** The course of a code, in any case and with any spaces or dashes, or of a whole link. */
  public Course course(@Nullable String code) {
    String typed = Input.line(code, "code", 300).replaceFirst("^.*/join/", "");
    return Course.<Course>find(
            "joinCode", typed.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", ""))
        .firstResultOptional()
        .orElseThrow(() -> Refusal.notFound("roster.wrong-code"));
  }

  /** A member keeps their role, and someone who was removed stays out. */
  public Course join(User user, @Nullable String code) {
    Course course = course(code);
    enrol(course, user, false);
    if (!members.includes(course.id, user)) {
      throw Refusal.forbidden("roster.removed");
    }
    return course;
  }

  /**
   * Makes an account for someone who has the code, and joins them. No connection waits for the
   * hash.
   */
  @Transactional(Transactional.TxType.NOT_SUPPORTED)
  public User register(
      @Nullable String code,
      @Nullable String username,
      @Nullable String name,
      @Nullable String password) {
    Course course = course(code);
    String login = Input.line(username, "username", 200);
    String fullName = Input.line(name, "name", 200);
    String email = login.matches(".+@.+") ? login : "";
    String hash = Passwords.hashChosen(password, login, fullName);
    return QuarkusTransaction.requiringNew()
        .call(
            () -> {
              User user = accounts.register(login, fullName, email, hash, CreatesCourses.NO);
              enrol(course, user, true);
              SecurityLog.record(Event.ACCOUNT_CREATED, "account", user.id(), "course", course.id);
              return user;
            });
  }

  private void setCode(User user, long courseId, @Nullable String code) {
    access.course(user, courseId, Role.INSTRUCTOR);
    sql.update("update course set join_code = ? where id = ?", code, courseId);
    Row.forgetLoaded();
  }

  private void enrol(Course course, User user, boolean madeHere) {
    sql.update(
        "insert into member (course_id, account_id, role, made_here) values (?, ?, 'STUDENT', ?) on conflict do nothing",
        course.id,
        user.id(),
        madeHere);
  }
}
