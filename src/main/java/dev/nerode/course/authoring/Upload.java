package dev.nerode.course.authoring;

import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.ExerciseCheck;
import dev.nerode.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A zip on its way into one bank: its exercise files in a fixed order, and their faults. */
final class Upload implements AutoCloseable {
  private final BankZip zip;
  private final AuthorBank bank;
  private final Map<String, Exercise> present;
  private final List<BankZip.Entry> entries;

  /** The first file that would take each path, by {@link ExercisePaths#key}. */
  private final Map<String, BankZip.Entry> claims = new HashMap<>();

  /**
   * Throws a {@code Refusal} if it is no zip of exercises.
   *
   * @param present what the bank holds, by {@link ExercisePaths#key}
   */
  Upload(byte[] bytes, AuthorBank bank, Map<String, Exercise> present) {
    this.zip = BankZip.open(bytes);
    this.bank = bank;
    this.present = present;
    this.entries = zip.exercises(present.keySet());
    for (BankZip.Entry entry : entries) {
      ExercisePaths.tidy(entry.path())
          .ifPresent(path -> claims.putIfAbsent(ExercisePaths.key(path), entry));
    }
  }

  int size() {
    return entries.size();
  }

  /** At most so many faults of one file. A file that the bank holds already is not checked. */
  List<Fault> faults(int index, int most, Runnable giveWay) {
    BankZip.Entry entry = entries.get(index);
    List<BadExercise> faults = new ArrayList<>();
    String id;
    try {
      id = idOf(entry);
    } catch (BadExercise badName) {
      faults.add(badName);
      id = entry.name();
    }
    try {
      faults.addAll(
          FaultSearch.in(zip.source(entry), most - faults.size(), check(entry, id, giveWay)));
    } catch (BadExercise unreadable) {
      faults.add(unreadable);
    }
    return faults.stream().limit(most).map(fault -> Fault.in(entry.name(), fault)).toList();
  }

  /** All of them, once no file has shown a fault. */
  List<Exercise> exercises() {
    return entries.stream().map(entry -> zip.parse(entry, idOf(entry), zip.source(entry))).toList();
  }

  @Override
  public void close() {
    zip.close();
  }

  private Function<String, Optional<BadExercise>> check(
      BankZip.Entry entry, String id, Runnable giveWay) {
    Exercise held = present.get(ExercisePaths.key(AuthorBank.pathOf(id)));
    return source ->
        Fault.guard(
            () -> {
              Exercise exercise = zip.parse(entry, id, source);
              return held != null && held.source().equals(exercise.source())
                  ? Optional.empty()
                  : ExerciseCheck.of(exercise, ExerciseCheck.DEFAULT_SEEDS, giveWay).fault();
            });
  }

  private String idOf(BankZip.Entry entry) {
    String path = ExercisePaths.within(present, entry.path());
    BankZip.Entry first = claims.getOrDefault(ExercisePaths.key(path), entry);
    if (!first.equals(entry)) {
      throw new BadExercise(Text.of("author.same-name", first.name()), 0);
    }
    return bank.idOf(path);
  }
}
