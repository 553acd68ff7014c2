package dev.nerode.course.authoring;

import dev.nerode.account.User;
import dev.nerode.course.Catalog;
import dev.nerode.course.Workers;
import dev.nerode.course.internal.Background;
import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.ExerciseCheck;
import dev.nerode.store.Refusal;
import dev.nerode.store.Sql;
import dev.nerode.text.Voice;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The only way into a bank. It lets in what {@code nerode check} finds sound, as a new version. */
@Singleton
public final class Publishing {
  static final int MOST_IN_BANK = 500;

  /** The paths that an import added, changed, found as they were, and removed. */
  public record Imported(
      List<String> added, List<String> changed, List<String> unchanged, List<String> removed) {}

  private record Current(String path, int number, long versionId) {}

  private final Sql sql;
  private final Banks banks;
  private final Catalog catalog;
  private final Workers workers;
  private final Background background;

  Publishing(Sql sql, Banks banks, Catalog catalog, Workers workers, Background background) {
    this.sql = sql;
    this.banks = banks;
    this.catalog = catalog;
    this.workers = workers;
    this.background = background;
  }

  /**
   * Publishes an exercise and returns its id, or throws {@link Unsound}.
   *
   * @param typedPath if blank, a new one is made from the title
   * @param basedOn the version that was edited, or 0 for a new exercise; null to replace any
   */
  public String publish(
      User user, long bankId, String typedPath, String source, @Nullable Integer basedOn) {
    AuthorBank bank = banks.own(user, bankId);
    Map<String, Exercise> before = held(bankId);
    Exercise exercise;
    try {
      String path =
          typedPath.isBlank() ? freshPath(source, before) : ExercisePaths.within(before, typedPath);
      exercise = Exercise.parse(bank.idOf(path), BankZip.withPlainLineEnds(source));
      check(user, exercise);
    } catch (BadExercise e) {
      throw new Unsound(List.of(Fault.in(typedPath, e)));
    }
    return inLockedBank(
        bankId,
        present -> {
          Current latest = present.get(key(exercise));
          if (!isSame(latest, exercise)) {
            if (basedOn != null && latest != null && basedOn != latest.number()) {
              throw basedOn == 0
                  ? Refusal.conflict("author.name-taken", latest.path())
                  : Refusal.conflict("author.newer-version", latest.number());
            }
            store(bankId, exercise);
          }
          return exercise.id();
        });
  }

  /** Assignments keep the versions that they hold. */
  public void remove(User user, long bankId, String path) {
    banks.own(user, bankId);
    if (retire(bankId, path) == 0) {
      throw Refusal.notFound();
    }
  }

  /**
   * Publishes every exercise of a zip, or none: then it throws {@link Unsound} with each file's
   * first fault. It returns only then, which may take minutes: see {@link Imports}.
   */
  public Imported importZip(User user, long bankId, byte[] zip, boolean removeMissing) {
    try (Upload upload = open(banks.own(user, bankId), zip)) {
      List<Fault> faults = new ArrayList<>();
      IntStream.range(0, upload.size())
          .forEach(
              file -> faults.addAll(background.run(giveWay -> upload.faults(file, 1, giveWay))));
      if (!faults.isEmpty()) {
        throw new Unsound(faults);
      }
      return storeAll(bankId, upload.exercises(), removeMissing);
    }
  }

  Upload open(AuthorBank bank, byte[] zip) {
    return new Upload(zip, bank, held(bank.id()));
  }

  /** For exercises that have passed their check. It joins the current transaction. */
  Imported storeAll(long bankId, List<Exercise> sound, boolean removeMissing) {
    Map<String, Exercise> byKey = new LinkedHashMap<>();
    sound.forEach(exercise -> byKey.put(key(exercise), exercise));
    return inLockedBank(bankId, present -> storeAll(bankId, byKey, present, removeMissing));
  }

  /** A zip of the latest versions, which {@link #importZip} and the command line both read. */
  public byte[] export(User user, long bankId) {
    banks.get(user, bankId);
    return BankZip.write(List.copyOf(held(bankId).values()));
  }

  private Imported storeAll(
      long bankId,
      Map<String, Exercise> exercises,
      Map<String, Current> present,
      boolean removeMissing) {
    Imported report =
        new Imported(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    present.forEach(
        (key, old) -> {
          if (removeMissing && !exercises.containsKey(key)) {
            retire(bankId, old.path());
            report.removed().add(old.path());
          }
        });
    exercises.forEach(
        (key, exercise) -> {
          String path = AuthorBank.pathOf(exercise.id());
          if (isSame(present.get(key), exercise)) {
            report.unchanged().add(path);
          } else {
            store(bankId, exercise);
            (present.containsKey(key) ? report.changed() : report.added()).add(path);
          }
        });
    return report;
  }

  private void check(User user, Exercise exercise) {
    Optional<BadExercise> fault =
        workers.runLong(
            user.id(),
            () ->
                Fault.guard(() -> ExerciseCheck.of(exercise, ExerciseCheck.DEFAULT_SEEDS)).fault());
    if (fault.isPresent()) {
      throw fault.get();
    }
  }

  private <T> T inLockedBank(long bankId, Function<Map<String, Current>, T> change) {
    return QuarkusTransaction.joiningExisting()
        .call(
            () -> {
              sql.update("select from bank where id = ? for update", bankId);
              T result = change.apply(current(bankId));
              if (current(bankId).size() > MOST_IN_BANK) {
                throw Refusal.conflict("author.bank-full", MOST_IN_BANK);
              }
              return result;
            });
  }

  private void store(long bankId, Exercise exercise) {
    String path = AuthorBank.pathOf(exercise.id());
    retire(bankId, path);
    sql.update(
        """
        insert into bank_version (bank_id, path, number, version_id)
        select ?, ?, coalesce(max(number), 0) + 1, ? from bank_version where bank_id = ? and path = ?""",
        bankId,
        path,
        catalog.versionOf(exercise),
        bankId,
        path);
  }

  private int retire(long bankId, String path) {
    return sql.update(
        "update bank_version set current = false where bank_id = ? and path = ? and current",
        bankId,
        path);
  }

  /** By {@link ExercisePaths#key}. */
  private Map<String, Current> current(long bankId) {
    Map<String, Current> byKey = new TreeMap<>();
    sql.list(
            Current.class,
            "select path, number, version_id from bank_version where bank_id = ? and current",
            bankId)
        .forEach(one -> byKey.put(ExercisePaths.key(one.path()), one));
    return byKey;
  }

  /** The same, as exercises. */
  private Map<String, Exercise> held(long bankId) {
    Map<String, Exercise> byKey = new TreeMap<>();
    current(bankId).forEach((key, one) -> byKey.put(key, catalog.version(one.versionId())));
    return byKey;
  }

  private boolean isSame(@Nullable Current current, Exercise exercise) {
    return current != null
        && catalog.version(current.versionId()).source().equals(exercise.source());
  }

  private static String key(Exercise exercise) {
    return ExercisePaths.key(AuthorBank.pathOf(exercise.id()));
  }

  private static String freshPath(String source, Map<String, Exercise> present) {
    String title = Exercise.parse("", source).title().in(Voice.ENGLISH);
    return ExercisePaths.unused(ExercisePaths.fromTitle(title, "exercise"), present::containsKey);
  }
}
