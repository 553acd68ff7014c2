package dev.nerode.exercise.kind.grammar;

import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Marks the things that several kinds have: cells that hold sets, and questions of yes or no. */
final class Marks {
  private Marks() {}

  /**
   * A cell that is rightly empty earns nothing, since a blank table has it too.
   *
   * @param follows what the cell comes to, given the student's own earlier work
   */
  static <T> void cell(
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

  static <T> void wrongCell(
      Tally tally, Set<T> typed, Set<T> truth, Text place, Function<T, Text> written) {
    tally.wrong(
        Code.WRONG_CELL.of(typed.isEmpty() ? "symbols.cell-empty" : "symbols.cell-wrong", place),
        difference(typed, truth, written));
  }

  /** Names one member that is too many, or else one that is missing. The sets must differ. */
  static <T> Text difference(Set<T> typed, Set<T> truth, Function<T, Text> written) {
    return typed.stream()
        .filter(member -> !truth.contains(member))
        .map(member -> Text.of("symbols.too-many", written.apply(member)))
        .findFirst()
        .orElseGet(
            () ->
                Text.of(
                    "symbols.lacks",
                    written.apply(
                        truth.stream()
                            .filter(member -> !typed.contains(member))
                            .findFirst()
                            .orElseThrow())));
  }

  static Sheet.Choice question(String key, Text label) {
    return new Sheet.Choice(
        key,
        label,
        List.of(
            new Sheet.Option("yes", Text.of("symbols.yes")),
            new Sheet.Option("no", Text.of("symbols.no"))),
        false);
  }

  static String yesOrNo(boolean yes) {
    return yes ? "yes" : "no";
  }

  /**
   * Marks the answer to a {@link #question}; {@code follows} is what the student's work implies.
   */
  static void conclusion(
      Tally tally, List<String> chosen, boolean truth, boolean follows, Text question) {
    tally.mark(
        chosen.contains(yesOrNo(truth)),
        chosen.contains(yesOrNo(follows)),
        Code.WRONG_CHOICE.of(
            chosen.isEmpty() ? "symbols.unanswered" : "symbols.wrong-answer", question));
  }
}
