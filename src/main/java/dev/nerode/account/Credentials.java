package dev.nerode.account;

import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import dev.nerode.account.Credential.Purpose;
import dev.nerode.account.SecurityLog.Event;
import dev.nerode.store.Jobs;
import dev.nerode.store.Refusal;
import dev.nerode.store.Secrets;
import dev.nerode.store.Sql;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Issues, checks and revokes sessions, API tokens and password links. */
@ApplicationScoped
public class Credentials implements Jobs.Source {
  /** How soon after signing in a session may do what a stolen one must not. */
  private static final int FRESH_MINUTES = 15;

  /** A link to an account that is already in use must not lie in a mailbox for weeks. */
  private static final Duration RESET_LIFETIME = Duration.ofDays(1);

  private static final String IS_LIVE =
      "c.expires_at > now() and (c.purpose <> 'SESSION' or c.used_at > now() - interval '24 hours')";

  /** A new credential. This is the only time that its secret is known. */
  public record Issued(long id, String secret, Instant expiresAt) {}

  /**
   * A session or a token that can still be used.
   *
   * @param current it is the one with which the list was asked for
   */
  public record Live(
      long id,
      Purpose purpose,
      Instant createdAt,
      Instant usedAt,
      Instant expiresAt,
      boolean current) {}

  private record Found(User user, long id, boolean longUnused) {}

  private final Sql sql;
  private final Accounts accounts;

  Credentials(Sql sql, Accounts accounts) {
    this.sql = sql;
    this.accounts = accounts;
  }

  @Transactional
  public Issued issue(long accountId, Purpose purpose) {
    boolean resets =
        purpose == Purpose.PASSWORD_LINK && accounts.get(accountId).passwordHash != null;
    String secret = Secrets.random();
    Instant now = Instant.now();
    Instant expiresAt = now.plus(resets ? RESET_LIFETIME : purpose.lifetime());
    long id =
        sql.one(
            Long.class,
            "insert into credential (account_id, purpose, digest, created_at, expires_at) values (?, ?, ?, ?, ?) returning id",
            accountId,
            purpose,
            Secrets.digest(secret),
            now,
            expiresAt);
    SecurityLog.record(
        Event.CREDENTIAL_ISSUED, "account", accountId, "purpose", purpose, "credential", id);
    return new Issued(id, secret, expiresAt);
  }

  /** Whose it is. This counts as a use, which is written down only every few minutes. */
  public Optional<User> owner(String secret, Purpose purpose) {
    Optional<Found> found =
        sql.first(
            Found.class,
            """
            select a.id, a.username, a.name, a.admin, c.id, c.used_at < now() - interval '5 minutes'
            from credential c join account a on a.id = c.account_id
            where c.digest = ? and c.purpose = ? and a.active and\s"""
                + IS_LIVE,
            Secrets.digest(secret),
            purpose);
    found
        .filter(Found::longUnused)
        .ifPresent(
            used -> sql.update("update credential set used_at = now() where id = ?", used.id()));
    return found.map(Found::user);
  }

  /** Refuses a token, and a session that did not begin just now. */
  public void requireFreshSession(String secret) {
    if (!sql.exists(
        "select from credential where digest = ? and purpose = 'SESSION' and created_at > now() - ? * interval '1 minute'",
        Secrets.digest(secret),
        FRESH_MINUTES)) {
      throw Refusal.conflict("account.sign-in-again", FRESH_MINUTES);
    }
  }

  /** The user's sessions and tokens, newest first. */
  public List<Live> of(User user, String secretInUse) {
    return sql.list(
        Live.class,
        """
        select id, purpose, created_at, used_at, expires_at, digest = ? from credential c
        where account_id = ? and purpose in ('SESSION', 'TOKEN') and\s"""
            + IS_LIVE
            + " order by id desc",
        Secrets.digest(secretInUse),
        user.id());
  }

  public void revoke(User user, long id) {
    if (revokeWhere("id = ? and account_id = ?", id, user.id()) == 0) {
      throw Refusal.notFound();
    }
  }

  public boolean revoke(String secret) {
    return revokeWhere("digest = ?", Secrets.digest(secret)) > 0;
  }

  /** Ends all the user's sessions, tokens and password links but the one in use. */
  public void revokeOthers(User user, String secretInUse) {
    revokeWhere(
        "account_id = ? and digest <> ? and purpose <> 'KNOWN_BROWSER'",
        user.id(),
        Secrets.digest(secretInUse));
  }

  /** An admin ends all of someone's sessions, tokens and password links. */
  public void revokeAll(User admin, long accountId) {
    admin.requireAdmin();
    revokeWhere("account_id = ?", accounts.get(accountId).id);
    SecurityLog.record(Event.SIGNED_OUT_EVERYWHERE, "account", accountId, "by", admin.id());
  }

  public User ownerOfLink(String secret) {
    return owner(secret, Purpose.PASSWORD_LINK).orElseThrow(Credentials::deadLink);
  }

  /** Uses up a password link. */
  public User choosePassword(String secret, @Nullable String password) {
    User user = ownerOfLink(secret);
    String hash = Passwords.hashChosen(password, user.username(), user.name());
    QuarkusTransaction.joiningExisting()
        .run(
            () -> {
              if (!revoke(secret)) {
                throw deadLink();
              }
              accounts.setPassword(user.id(), hash);
            });
    return user;
  }

  @Override
  public List<Task<?>> tasks() {
    return List.of(
        Tasks.recurring("forget-expired-credentials", FixedDelay.ofHours(1))
            .execute(
                (job, context) -> {
                  sql.update("delete from credential c where not (" + IS_LIVE + ")");
                  sql.update(
                      "delete from sign_in_failure where last_at < now() - interval '1 hour'");
                }));
  }

  private int revokeWhere(String condition, Object... values) {
    record Revoked(long accountId, long id) {}
    List<Revoked> revoked =
        sql.list(
            Revoked.class,
            "delete from credential where " + condition + " returning account_id, id",
            values);
    revoked.forEach(
        one ->
            SecurityLog.record(
                Event.CREDENTIAL_REVOKED, "account", one.accountId(), "credential", one.id()));
    return revoked.size();
  }

  private static Refusal deadLink() {
    return Refusal.notFound("account.dead-link");
  }
}
