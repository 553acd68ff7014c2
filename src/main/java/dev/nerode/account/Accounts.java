package dev.nerode.account;

import dev.nerode.account.Account.CreatesCourses;
import dev.nerode.account.SecurityLog.Event;
import dev.nerode.store.Input;
import dev.nerode.store.Refusal;
import dev.nerode.store.Row;
import dev.nerode.store.Sql;
import dev.nerode.text.internal.Names;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Creates, finds and changes accounts. */
@ApplicationScoped
public class Accounts {
  public static final int PAGE = 100;
  private static final Pattern USERNAME =
      Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}._@+'-]{0,199}");

  /** What an admin changes in an account. What is null stays as it is. */
  public record Change(
      @Nullable String name,
      @Nullable Boolean admin,
      @Nullable Boolean active,
      @Nullable CreatesCourses createsCourses) {}

  private final Sql sql;

  Accounts(Sql sql) {
    this.sql = sql;
  }

  /** A username as it is stored. */
  public static String normal(@Nullable String username) {
    return Input.tidy(username).toLowerCase(Locale.ROOT);
  }

  public static boolean isUsername(String username) {
    return USERNAME.matcher(username).matches();
  }

  /** An admin adds a user. */
  public User create(
      User by,
      @Nullable String username,
      @Nullable String name,
      @Nullable String password,
      CreatesCourses createsCourses) {
    by.requireAdmin();
    User user = register(username, name, "", Passwords.hash(password), createsCourses);
    SecurityLog.record(Event.ACCOUNT_CREATED, "account", user.id(), "by", by.id());
    return user;
  }

  /** Adds a user, for a caller that has already decided that it may. */
  public User register(
      @Nullable String username,
      @Nullable String name,
      String email,
      @Nullable String passwordHash,
      CreatesCourses createsCourses) {
    String login = normal(Input.line(username, "username", 200));
    if (!isUsername(login)) {
      throw Refusal.badInput("account.bad-username", login);
    }
    String shown = Input.optionalLine(name, "name", 200);
    return sql.first(
            User.class,
            """
            insert into account (username, name, email, password_hash, creates_courses)
            values (?, ?, ?, ?, ?) on conflict (username) do nothing
            returning id, username, name, admin""",
            login,
            shown.isEmpty() ? login : shown,
            Input.optionalLine(email, "email", 254),
            passwordHash,
            createsCourses)
        .orElseThrow(() -> Refusal.conflict("account.username-taken", login));
  }

  /** Adds {@code admin} to a database that has no admin, and says whether it did. */
  public boolean createFirstAdmin(String password) {
    return !sql.exists("select from account where admin")
        && sql.update(
                """
                insert into account (username, name, password_hash, admin, creates_courses)
                values ('admin', 'Admin', ?, true, 'YES') on conflict do nothing""",
                Passwords.hash(password))
            == 1;
  }

  @Transactional
  public Optional<Account> named(@Nullable String username) {
    return Account.find("username", normal(username)).firstResultOptional();
  }

  @Transactional
  public Account get(long id) {
    return Account.<Account>findByIdOptional(id).orElseThrow(Refusal::notFound);
  }

  /** For an admin: a page, by name, of those whose name, username and e-mail hold those words. */
  @Transactional
  public List<Account> search(User by, @Nullable String text, int page) {
    record Named(long id, String name, String logins) {}
    by.requireAdmin();
    int skipped = Input.offset(page, PAGE);
    Predicate<String> wanted = Names.matching(Input.tidy(text));
    List<Named> found =
        sql
            .list(Named.class, "select id, name, username || ' ' || email from account order by id")
            .stream()
            .filter(one -> wanted.test(one.name() + " " + one.logins()))
            .toList();
    List<Long> ids =
        Names.sorted(found, Named::name).stream().skip(skipped).limit(PAGE).map(Named::id).toList();
    return Account.<Account>list("id in ?1", ids).stream()
        .sorted(Comparator.comparing(account -> ids.indexOf(account.id)))
        .toList();
  }

  @Transactional
  public Account change(User by, long id, Change change) {
    by.requireAdmin();
    boolean wasAdmin =
        sql.first(Boolean.class, "select admin from account where id = ? for no key update", id)
            .orElseThrow(Refusal::notFound);
    sql.update(
        """
        update account set name = coalesce(?, name), admin = coalesce(?, admin),
          active = coalesce(?, active), creates_courses = coalesce(?, creates_courses)
        where id = ?""",
        change.name() == null ? null : Input.line(change.name(), "name", 200),
        change.admin(),
        change.active(),
        change.createsCourses(),
        id);
    Row.forgetLoaded();
    Account account = get(id);
    boolean promoted = account.admin && !wasAdmin;
    if (id == by.id() && !(account.admin && account.active)) {
      throw Refusal.conflict("account.not-yourself");
    }
    // An instructor may hold a password link to the account, which must not come to open an
    // admin's.
    if (!account.active || promoted) {
      endCredentials(id);
    }
    SecurityLog.record(
        Event.ACCOUNT_CHANGED,
        "account",
        id,
        "by",
        by.id(),
        "admin",
        account.admin,
        "active",
        account.active,
        "creates-courses",
        account.createsCourses);
    return account;
  }

  /** Sets a password, and ends every session, token and password link of the account. */
  @Transactional
  public void setPassword(long id, String passwordHash) {
    String username =
        sql.first(
                String.class,
                "update account set password_hash = ? where id = ? returning username",
                passwordHash,
                id)
            .orElseThrow(Refusal::notFound);
    Row.forgetLoaded();
    endCredentials(id);
    sql.update("delete from sign_in_failure where username = ?", username);
    SecurityLog.record(Event.PASSWORD_SET, "account", id);
  }

  private void endCredentials(long id) {
    sql.update("delete from credential where account_id = ?", id);
  }
}
