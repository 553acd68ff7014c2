package dev.nerode.course.roster;

import dev.nerode.account.Account;
import dev.nerode.account.Accounts;
import dev.nerode.account.Credential.Purpose;
import dev.nerode.account.Credentials;
import dev.nerode.account.SecurityLog;
import dev.nerode.account.SecurityLog.Event;
import dev.nerode.account.User;
import dev.nerode.course.Access;
import dev.nerode.course.Members;
import dev.nerode.course.Role;
import dev.nerode.store.Refusal;
import dev.nerode.store.Sql;
import dev.nerode.text.internal.Names;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/**
 * Links with which people choose a password. Whoever holds a link can enter the account, so an
 * instructor gets one only for an account that was made in a course of theirs, and that reaches
 * nothing they cannot. An admin gets one for anyone.
 */
@ApplicationScoped
@Transactional
public class PasswordLinks {
  /** A link that works once. The path goes after the server's address. */
  public record Link(String username, String name, String email, String path, Instant expiresAt) {}

  private record Holder(long id, String username, String name, String email, boolean hasPassword) {}

  private final Sql sql;
  private final Access access;
  private final Members members;
  private final Accounts accounts;
  private final Credentials credentials;

  PasswordLinks(
      Sql sql, Access access, Members members, Accounts accounts, Credentials credentials) {
    this.sql = sql;
    this.access = access;
    this.members = members;
    this.accounts = accounts;
    this.credentials = credentials;
  }

  public Link forUser(User admin, long accountId) {
    admin.requireAdmin();
    Account account = accounts.get(accountId);
    return issue(
        admin,
        new Holder(
            account.id,
            account.username,
            account.name,
            account.email,
            account.passwordHash != null));
  }

  public Link forMember(User user, long courseId, long accountId) {
    List<Holder> holders = inCare(user, courseId);
    members.get(user, courseId, accountId);
    return holders.stream()
        .filter(holder -> holder.id() == accountId)
        .findFirst()
        .map(holder -> issue(user, holder))
        .orElseThrow(() -> Refusal.forbidden("roster.ask-admin"));
  }

  /** A link for each member who has no password yet. Links that were sent earlier still work. */
  public List<Link> forNewcomers(User user, long courseId) {
    return newcomers(user, courseId).map(holder -> issue(user, holder)).toList();
  }

  public long countNewcomers(User user, long courseId) {
    return newcomers(user, courseId).count();
  }

  private Stream<Holder> newcomers(User user, long courseId) {
    return inCare(user, courseId).stream().filter(holder -> !holder.hasPassword());
  }

  private List<Holder> inCare(User user, long courseId) {
    access.course(user, courseId, Role.INSTRUCTOR);
    List<Holder> holders =
        sql.list(
            Holder.class,
            """
        select a.id, a.username, a.name, a.email, a.password_hash is not null
        from member here join account a on a.id = here.account_id
        where here.course_id = ? and here.active and a.active and (? or
          not a.admin and a.creates_courses = 'NO' and (
            select bool_or(m.made_here) and bool_and(m.role <> 'INSTRUCTOR' and mine.id is not null)
            from member m left join member mine on mine.course_id = m.course_id
              and mine.account_id = ? and mine.active and mine.role = 'INSTRUCTOR'
            where m.account_id = a.id))
        order by a.id""",
            courseId,
            user.admin(),
            user.id());
    return Names.sorted(holders, Holder::name);
  }

  private Link issue(User by, Holder holder) {
    Credentials.Issued issued = credentials.issue(holder.id(), Purpose.PASSWORD_LINK);
    SecurityLog.record(Event.PASSWORD_LINK_MADE, "account", holder.id(), "by", by.id());
    return new Link(
        holder.username(),
        holder.name(),
        holder.email(),
        "/password/" + issued.secret(),
        issued.expiresAt());
  }
}
