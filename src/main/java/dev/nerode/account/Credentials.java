package dev.nerode.account;

import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import dev.nerode.account.Credential.Purpose;
import dev.nerode.store.Jobs;
import dev.nerode.store.Refusal;
import dev.nerode.store.Secrets;
import dev.nerode.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Issues, checks and revokes sessions, API tokens and password links. */
@ApplicationScoped
public class Credentials implements Jobs.Source {
  /** A new credential. This is the only time that its secret is known. */
  public record Issued(long id, String secret, Instant expiresAt) {}

  private final Sql sql;
  private final Accounts accounts;

  Credentials(Sql sql, Accounts accounts) {
    this.sql = sql;
    this.accounts = accounts;
  }

  @Transactional
  public Issued issue(long accountId, Purpose purpose) {
    String secret = Secrets.random();
    Credential credential = new Credential();
    credential.accountId = accountId;
    credential.purpose = purpose;
    credential.digest = Secrets.digest(secret);
    credential.expiresAt = credential.createdAt.plus(purpose.lifetime());
    credential.persist();
    return new Issued(credential.id, secret, credential.expiresAt);
  }

  public Optional<User> owner(String secret, Purpose purpose) {
    return sql.first(
        User.class,
        """
        select a.id, a.username, a.name, a.admin
        from credential c join account a on a.id = c.account_id
        where c.digest = ? and c.purpose = ? and c.expires_at > now() and a.active""",
        Secrets.digest(secret),
        purpose);
  }

  /** The user's live sessions and tokens, newest first. */
  @Transactional
  public List<Credential> of(User user) {
    return Credential.list(
        "accountId = ?1 and purpose <> ?2 and expiresAt > ?3 order by id desc",
        user.id(),
        Purpose.PASSWORD_LINK,
        Instant.now());
  }

  @Transactional
  public void revoke(User user, long id) {
    if (Credential.delete("id = ?1 and accountId = ?2", id, user.id()) == 0) {
      throw Refusal.notFound();
    }
  }

  @Transactional
  public boolean revoke(String secret) {
    return Credential.delete("digest", Secrets.digest(secret)) > 0;
  }

  public User ownerOfLink(String secret) {
    return owner(secret, Purpose.PASSWORD_LINK).orElseThrow(Credentials::deadLink);
  }

  /** Uses up a password link. */
  @Transactional
  public User choosePassword(String secret, @Nullable String password) {
    User user = ownerOfLink(secret);
    String hash = Passwords.hash(password);
    if (!revoke(secret)) {
      throw deadLink();
    }
    accounts.setPassword(user.id(), hash);
    return user;
  }

  @Override
  public List<Task<?>> tasks() {
    return List.of(
        Tasks.recurring("forget-expired-credentials", FixedDelay.ofHours(1))
            .execute(
                (job, context) -> {
                  sql.update("delete from credential where expires_at < now()");
                  sql.update(
                      "delete from sign_in_failure where last_at < now() - interval '1 day'");
                }));
  }

  private static Refusal deadLink() {
    return Refusal.notFound("account.dead-link");
  }
}
