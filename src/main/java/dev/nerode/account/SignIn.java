package dev.nerode.account;

import dev.nerode.store.Input;
import dev.nerode.store.Refusal;
import dev.nerode.store.Sql;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/**
 * Checks passwords, and slows down guessing. Failures count against an account, never against an
 * address alone, since a whole class may share one. After 10 from one address, or 100 from all, the
 * account takes one try a minute from there. Failures are forgotten after a quiet hour.
 */
@Singleton
public final class SignIn {
  private static final int FROM_ONE_ADDRESS = 10;
  private static final int FROM_ALL = 100;
  private static final int WAIT_SECONDS = 60;
  private static final int LONGEST_QUEUE = 100;

  /** Bounds the processor time that hashing takes, and the guesses that pass the count at once. */
  private final Semaphore hashing = new Semaphore(Runtime.getRuntime().availableProcessors(), true);

  private final Sql sql;
  private final Accounts accounts;

  SignIn(Sql sql, Accounts accounts) {
    this.sql = sql;
    this.accounts = accounts;
  }

  /** The user with that name and password, or a {@link Refusal}. */
  public User check(@Nullable String username, @Nullable String password, String address) {
    String login = Accounts.normal(Input.line(username, "username", 200));
    String given = Input.required(password, "password");
    if (hashing.getQueueLength() > LONGEST_QUEUE) {
      throw Refusal.unavailable("refusal.busy", 5);
    }
    hashing.acquireUninterruptibly();
    try {
      requireNotThrottled(login, address);
      Optional<Account> account = accounts.named(login).filter(found -> found.active);
      if (!Passwords.matches(given, account.map(found -> found.passwordHash).orElse(null))) {
        countFailure(login, address);
        throw Refusal.notSignedIn("account.wrong-password");
      }
      sql.update("delete from sign_in_failure where username = ? and address = ?", login, address);
      return account.orElseThrow().user();
    } finally {
      hashing.release();
    }
  }

  /** Changes the user's own password, which signs them out everywhere. */
  public void changePassword(
      User user, @Nullable String current, @Nullable String chosen, String address) {
    try {
      check(user.username(), current, address);
    } catch (Refusal refusal) {
      throw refusal.reason() == Refusal.Reason.NOT_SIGNED_IN
          ? Refusal.badInput("account.wrong-current-password")
          : refusal;
    }
    accounts.setPassword(user.id(), Passwords.hash(chosen));
  }

  private void requireNotThrottled(String login, String address) {
    if (sql.exists(
        """
        select from sign_in_failure
        where username = ? and last_at > now() - interval '1 hour'
        having bool_or(address = ? and failures >= ? and last_at > now() - ? * interval '1 second')
          or sum(failures) >= ? and max(last_at) > now() - ? * interval '1 second'""",
        login,
        address,
        FROM_ONE_ADDRESS,
        WAIT_SECONDS,
        FROM_ALL,
        WAIT_SECONDS)) {
      throw Refusal.tooMany("account.throttled", WAIT_SECONDS);
    }
  }

  private void countFailure(String login, String address) {
    sql.update(
        """
        insert into sign_in_failure as f values (?, ?, 1, now())
        on conflict (username, address) do update set last_at = now(),
          failures = case when f.last_at > now() - interval '1 hour' then f.failures + 1 else 1 end""",
        login,
        address);
  }
}
