package dev.nerode.course.authoring;

import dev.nerode.account.User;
import dev.nerode.course.Catalog;
import dev.nerode.course.ExerciseSource;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;

/** Feeds the catalog with the latest version of each exercise in the banks that a user may see. */
@ApplicationScoped
class AuthoredExercises implements ExerciseSource {
  private static final String VISIBLE =
      "select v.version_id from bank b join bank_version v on v.bank_id = b.id and v.current where "
          + Banks.IS_VISIBLE;

  private final Sql sql;
  private final Catalog catalog;

  AuthoredExercises(Sql sql, Catalog catalog) {
    this.sql = sql;
    this.catalog = catalog;
  }

  @Override
  public Optional<Exercise> find(User user, String id) {
    int slash = id.indexOf('/');
    if (!id.startsWith(AuthorBank.MARK) || slash < 0) {
      return Optional.empty();
    }
    return sql.first(
            Long.class,
            VISIBLE + " and b.name = ? and v.path = ?",
            user.id(),
            user.id(),
            id.substring(0, slash),
            AuthorBank.pathOf(id))
        .map(catalog::version);
  }

  @Override
  public List<Exercise> all(User user) {
    return sql.list(Long.class, VISIBLE, user.id(), user.id()).stream()
        .map(catalog::version)
        .toList();
  }
}
