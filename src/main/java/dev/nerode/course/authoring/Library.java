package dev.nerode.course.authoring;

import dev.nerode.account.User;
import dev.nerode.course.Catalog;
import dev.nerode.course.Workers;
import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.store.Input;
import dev.nerode.store.Refusal;
import dev.nerode.store.Sql;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All exercises that an author may see, bundled or not, with their versions and solutions. */
@Singleton
public final class Library {
  /** One published version. They are numbered from 1. */
  public record Version(int number, Instant publishedAt) {}

  /**
   * An exercise at one of its versions.
   *
   * @param bank null for a bundled exercise, whose version is 0
   * @param versions newest first
   */
  public record Opened(
      Exercise exercise, @Nullable AuthorBank bank, int version, List<Version> versions) {
    public int latest() {
      return versions.isEmpty() ? 0 : versions.get(0).number();
    }

    public boolean isEditable() {
      return bank != null && bank.mine();
    }
  }

  private record Row(Version version, long versionId) {}

  private final Sql sql;
  private final Banks banks;
  private final Catalog catalog;
  private final Workers workers;

  Library(Sql sql, Banks banks, Catalog catalog, Workers workers) {
    this.sql = sql;
    this.banks = banks;
    this.catalog = catalog;
    this.workers = workers;
  }

  /** By id. */
  public List<Exercise> search(User user, Search search) {
    banks.requireAuthor(user);
    return catalog.all(user).stream().filter(search::matches).toList();
  }

  /** The exercise at that version, or at its latest for 0. */
  public Opened open(User user, @Nullable String id, int version) {
    banks.requireAuthor(user);
    Exercise latest = catalog.find(user, Input.tidy(id)).orElseThrow(Refusal::notFound);
    Optional<AuthorBank> bank = banks.holding(user, latest);
    if (bank.isEmpty()) {
      return new Opened(latest, null, 0, List.of());
    }
    List<Row> rows =
        sql.list(
            Row.class,
            "select number, published_at, version_id from bank_version where bank_id = ? and path = ? order by number desc",
            bank.get().id(),
            AuthorBank.pathOf(latest.id()));
    Row wanted =
        rows.stream()
            .filter(row -> version == 0 || row.version().number() == version)
            .findFirst()
            .orElseThrow(Refusal::notFound);
    return new Opened(
        catalog.version(wanted.versionId()),
        bank.get(),
        wanted.version().number(),
        rows.stream().map(Row::version).toList());
  }

  public Variant variant(User user, Opened opened, long seed) {
    try {
      return workers.run(user.id(), budget -> opened.exercise().variant(seed));
    } catch (BadExercise e) {
      throw Refusal.badInput("author.no-variant", e.reason());
    }
  }
}
