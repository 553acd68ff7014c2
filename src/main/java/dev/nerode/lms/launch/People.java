package dev.nerode.lms.launch;

import dev.nerode.account.Account;
import dev.nerode.account.Accounts;
import dev.nerode.account.User;
import dev.nerode.course.Members;
import dev.nerode.course.Role;
import dev.nerode.store.Refusal;
import dev.nerode.store.Secrets;
import dev.nerode.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;

/**
 * Gives the people of an LMS their accounts. They are known by the registration and the LMS's id
 * for them alone, never by e-mail, so a launch reaches no account that it did not make.
 */
@ApplicationScoped
@Transactional
class People {
  private static final int USERNAME_LETTERS = 10;

  private final Sql sql;
  private final Accounts accounts;
  private final Members members;

  People(Sql sql, Accounts accounts, Members members) {
    this.sql = sql;
    this.accounts = accounts;
    this.members = members;
  }

  /** Keeps first launches that come together from making the same person or course twice. */
  void lock(long platformId) {
    sql.update("select pg_advisory_xact_lock(hashtext('lti platform'), ?::int)", platformId);
  }

  /** Returns the account's id. */
  long enrol(long platformId, long courseId, Person person, Role role) {
    lock(platformId);
    long id =
        sql.first(
                Long.class,
                "select account_id from lti_user where platform_id = ? and subject = ?",
                platformId,
                person.subject())
            .orElseGet(() -> register(platformId, person));
    // What the LMS leaves out stays as it was.
    sql.update(
        "update account set name = coalesce(nullif(?, ''), name), email = coalesce(nullif(?, ''), email) where id = ?",
        person.name(),
        person.email(),
        id);
    members.enrol(courseId, id, role);
    sql.update(
        """
        update member set student_number = coalesce(nullif(?, ''), student_number),
          canvas_id = coalesce(nullif(?, ''), canvas_id)
        where course_id = ? and account_id = ?""",
        person.studentNumber(),
        person.canvasId(),
        courseId,
        id);

    return id;
  }

  User user(long accountId) {
    return sql.first(
            User.class,
            "select id, username, name, admin from account where id = ? and active",
            accountId)
        .orElseThrow(() -> Refusal.forbidden("launch.account-off"));
  }

  private long register(long platformId, Person person) {
    String username = "lms-" + Secrets.readable(USERNAME_LETTERS);
    String standIn = Person.shortLine("LMS " + person.subject());
    long id = accounts.register(username, standIn, "", null, Account.CreatesCourses.NO).id();
    sql.update(
        "insert into lti_user (platform_id, subject, account_id) values (?, ?, ?)",
        platformId,
        person.subject(),
        id);
    return id;
  }
}
