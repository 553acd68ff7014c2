package dev.nerode.course.authoring;

import dev.nerode.account.User;
import dev.nerode.course.Courses;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.store.Input;
import dev.nerode.store.Refusal;
import dev.nerode.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A bank is its owner's alone, even against an admin, until it is shared with every author. */
@ApplicationScoped
public class Banks {
  /**
   * Whether a user, whose id is given twice, may see {@code bank b}. Someone who teaches one course
   * and studies in another must not read the solutions of the second.
   */
  static final String IS_VISIBLE =
      """
      not b.deleted and (b.owner_id = ? or b.shared and not exists (
        select from member m join assignment a on a.course_id = m.course_id
        join item i on i.assignment_id = a.id join exercise_version e on e.id = i.version_id
        where m.account_id = ? and m.active and m.role = 'STUDENT' and starts_with(e.exercise_id, b.name || '/')))
      """;

  private static final int MOST_FOR_ONE = 100;
  private static final int LONGEST_TITLE = 100;

  private final Sql sql;
  private final Courses courses;

  Banks(Sql sql, Courses courses) {
    this.sql = sql;
    this.courses = courses;
  }

  /** Authors see solutions. Assistants are left out, since they often study in other courses. */
  public boolean isAuthor(User user) {
    return courses.mayCreate(user)
        || sql.exists(
            "select from member where account_id = ? and active and role = 'INSTRUCTOR'",
            user.id());
  }

  public void requireAuthor(User user) {
    if (!isAuthor(user)) {
      throw Refusal.forbidden("author.instructors-only");
    }
  }

  /** The user's own, and then those that others share. */
  public List<AuthorBank> of(User user) {
    requireAuthor(user);
    return sql.list(
        AuthorBank.class,
        """
        select b.id, b.name, b.title, b.shared, coalesce(a.name, ''), coalesce(b.owner_id = ?, false) as mine,
          (select count(*) from bank_version where bank_id = b.id and current)
        from bank b left join account a on a.id = b.owner_id
        where
        """
            + IS_VISIBLE
            + "order by mine desc, b.id",
        user.id(),
        user.id(),
        user.id());
  }

  public AuthorBank get(User user, long bankId) {
    return of(user).stream()
        .filter(bank -> bank.id() == bankId)
        .findFirst()
        .orElseThrow(Refusal::notFound);
  }

  /** The bank that an exercise is in; empty for a bundled one. */
  public Optional<AuthorBank> holding(User user, Exercise exercise) {
    return of(user).stream().filter(bank -> bank.name().equals(exercise.topic())).findFirst();
  }

  /** For changing it. */
  public AuthorBank own(User user, long bankId) {
    AuthorBank bank = get(user, bankId);
    if (!bank.mine()) {
      throw Refusal.forbidden("author.not-yours");
    }
    return bank;
  }

  public AuthorBank create(User user, @Nullable String typedTitle) {
    if (of(user).stream().filter(AuthorBank::mine).count() >= MOST_FOR_ONE) {
      throw Refusal.conflict("author.too-many-banks", MOST_FOR_ONE);
    }
    String title = Input.line(typedTitle, "title", LONGEST_TITLE);
    String stem = AuthorBank.MARK + ExercisePaths.fromTitle(title, "bank");
    Set<String> taken =
        new HashSet<>(
            sql.list(String.class, "select name from bank where starts_with(name, ?)", stem));
    return get(
        user,
        sql.one(
            Long.class,
            "insert into bank (owner_id, name, title) values (?, ?, ?) returning id",
            user.id(),
            ExercisePaths.unused(stem, taken::contains),
            title));
  }

  /** What is null stays as it is. */
  @Transactional
  public AuthorBank change(
      User user, long bankId, @Nullable String title, @Nullable Boolean shared) {
    own(user, bankId);
    sql.update(
        "update bank set title = coalesce(?, title), shared = coalesce(?, shared) where id = ?",
        title == null ? null : Input.line(title, "title", LONGEST_TITLE),
        shared,
        bankId);
    return get(user, bankId);
  }

  /** Assignments keep the versions that they hold. */
  public void delete(User user, long bankId) {
    own(user, bankId);
    sql.update("delete from bank_import where bank_id = ?", bankId);
    sql.update("update bank set deleted = true where id = ?", bankId);
  }
}
