package dev.nerode.lms.platform;

import dev.nerode.account.SecurityLog;
import dev.nerode.account.SecurityLog.Event;
import dev.nerode.account.User;
import dev.nerode.store.Refusal;
import dev.nerode.store.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Registers platforms by hand, changes them, and finds them. */
@Singleton
public final class Platforms {
  private static final String SELECT = "select " + Platform.COLUMNS + " from lti_platform ";

  private final Sql sql;
  private final Outbound outbound;
  private final PlatformFramers framers;

  Platforms(Sql sql, Outbound outbound, PlatformFramers framers) {
    this.sql = sql;
    this.outbound = outbound;
    this.framers = framers;
  }

  public List<Platform> all(User admin) {
    admin.requireAdmin();
    return sql.list(Platform.class, SELECT + "order by id");
  }

  public Platform get(User admin, long id) {
    admin.requireAdmin();
    return get(id);
  }

  public Platform get(long id) {
    return sql.first(Platform.class, SELECT + "where id = ?", id).orElseThrow(Refusal::notFound);
  }

  /** The one that a login names. It may leave out the client and the deployment. */
  public Platform identify(String issuer, String clientId, String deployment) {
    List<Platform> found =
        sql.list(
            Platform.class,
            SELECT + "where issuer = ? and ? in (client_id, '') and active",
            issuer,
            clientId);
    if (found.isEmpty()) {
      throw Refusal.forbidden("lms.unknown-platform", issuer, clientId);
    }
    List<Platform> fitting =
        found.stream()
            .filter(one -> found.size() == 1 || one.deployments().contains(deployment))
            .toList();
    if (fitting.size() != 1) {
      throw Refusal.forbidden("lms.which-client", issuer);
    }
    return fitting.get(0);
  }

  public Platform register(User admin, Registration registration) {
    admin.requireAdmin();
    Platform wanted = checked(registration);
    if (idOf(wanted).isPresent()) {
      throw Refusal.conflict("lms.already-registered");
    }
    return store(wanted);
  }

  /** Replaces all that is said of a platform. Its courses and people stay with it. */
  public Platform change(User admin, long id, Registration registration) {
    get(admin, id);
    Platform wanted = checked(registration);
    if (idOf(wanted).filter(other -> other != id).isPresent()) {
      throw Refusal.conflict("lms.already-registered");
    }
    sql.update(
        "update lti_platform set issuer = ?, client_id = ? where id = ?",
        wanted.issuer(),
        wanted.clientId(),
        id);
    return store(wanted);
  }

  /** Only one with no courses. Any other can be switched off. */
  public void delete(User admin, long id) {
    get(admin, id);
    if (sql.exists("select from lti_course where platform_id = ?", id)) {
      throw Refusal.conflict("lms.platform-has-courses");
    }
    sql.update("delete from lti_platform where id = ?", id);
    SecurityLog.record(Event.LMS_DELETED, "platform", id, "by", admin.id());
    framers.refresh();
  }

  Platform checked(Registration registration) {
    try {
      return registration.checked(outbound.rule());
    } catch (LmsFailure failure) {
      throw Refusal.badInput("lms.bad-address", failure.text());
    }
  }

  /** Adds it, or replaces the one with that issuer and client. */
  Platform store(Platform wanted) {
    long id =
        sql.one(
            Long.class,
            """
            insert into lti_platform (name, issuer, client_id, authorization_url, token_url, keys_url,
              audience, deployments, origins, active)
            values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
            on conflict (issuer, client_id) do update set name = excluded.name,
              authorization_url = excluded.authorization_url, token_url = excluded.token_url,
              keys_url = excluded.keys_url, audience = excluded.audience, active = excluded.active,
              deployments = excluded.deployments, origins = excluded.origins
            returning id""",
            wanted.name(),
            wanted.issuer(),
            wanted.clientId(),
            wanted.authorizationUrl(),
            wanted.tokenUrl(),
            wanted.keysUrl(),
            wanted.audience(),
            wanted.deploymentLines(),
            wanted.originLines(),
            wanted.active());
    framers.refresh();
    SecurityLog.record(Event.LMS_REGISTERED, "platform", id, "active", wanted.active());
    return get(id);
  }

  private Optional<Long> idOf(Platform platform) {
    return sql.first(
        Long.class,
        "select id from lti_platform where issuer = ? and client_id = ?",
        platform.issuer(),
        platform.clientId());
  }
}
