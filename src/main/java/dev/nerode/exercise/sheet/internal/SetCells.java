package dev.nerode.exercise.sheet.internal;

import dev.nerode.exercise.sheet.Tally;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** Marks cells that hold sets. */
public final class SetCells {
  private SetCells() {}

  /**
   * A cell that is rightly empty earns nothing, since a blank table has it too.
   *
   * @param follows what the cell comes to, given the student's own earlier work
   */
  public static <T> void cell(
      Tally tally,
      Set<T> typed,
      Set<T> truth,
      Set<T> follows,
      Text place,
      Function<T, Text> written) {
    if (typed.equals(truth)) {
      if (!typed.isEmpty()) {
        tally.right();
      }
    } else if (typed.equals(follows) && tally.hasMistake()) {
      if (!typed.isEmpty()) {
        tally.carried();
      }
    } else {
      wrongCell(tally, typed, truth, place, written);
    }
  }

  public static <T> void wrongCell(
      Tally tally, Set<T> typed, Set<T> truth, Text place, Function<T, Text> written) {
    tally.wrong(
        Code.WRONG_CELL.of(typed.isEmpty() ? "symbols.cell-empty" : "symbols.cell-wrong", place),
        difference(typed, truth, written));
  }

  /** Names one member that is too many, or else one that is missing. The sets must differ. */
  public static <T> Text difference(Set<T> typed, Set<T> truth, Function<T, Text> written) {
    Optional<T> stray = typed.stream().filter(member -> !truth.contains(member)).findFirst();
    T named =
        stray.orElseGet(
            () ->
                truth.stream().filter(member -> !typed.contains(member)).findFirst().orElseThrow());
    return Text.of(stray.isPresent() ? "symbols.too-many" : "symbols.lacks", written.apply(named));
  }

  /** The same, for sets of states or positions. */
  public static Text difference(Set<Integer> typed, Set<Integer> truth, List<String> names) {
    return difference(
        new TreeSet<>(typed), new TreeSet<>(truth), at -> Text.literal(names.get(at)));
  }
}
