package dev.nerode.exercise.kind.finite;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.text.Text;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.regular.method.SubsetTable;

/** Makes and reads exercises of the kind {@code subsets}. */
final class SubsetsKind {
  private static final int MOST_ROWS = 64;
  private static final long WORK = 5_000_000;

  /** Which subsets get a row. */
  private enum Rows {
    LAZY,
    WHOLE
  }

  /** How a subset is written. */
  private enum Names {
    SETS,
    BINARY
  }

  private SubsetsKind() {}

  static Fields generate(Fields exercise, Draw draw) {
    Fields whole = draw.byLevel("states", 3, 3, 4);
    if (draw.level() == Level.MEDIUM) {
      whole = whole.with("alphabet", "abc");
    }
    return GivenMachines.of(
        GivenMachines.member(draw, "nfa", isWhole(exercise) ? whole : Fields.NONE));
  }

  static Task read(Fields exercise) {
    RegularLanguage automaton = GivenMachines.automaton(exercise);
    Nfa nfa = automaton.toNfa();
    boolean whole = isWhole(exercise);
    if (whole && nfa.hasEmptyMoves()) {
      // Books differ on the row of a subset that is not closed.
      throw exercise.fault("rows", Text.of("subsets.whole-without-lambda"));
    }
    SubsetTable table =
        whole
            ? SubsetTable.whole(nfa, exercise.work(WORK))
            : SubsetTable.lazy(nfa, exercise.work(WORK));
    if (exercise.exceeds(table.rows().size(), MOST_ROWS)) {
      throw exercise.fault("given", Text.of("finite.too-much-work"));
    }
    boolean binary = exercise.choice("names", Names.SETS) == Names.BINARY;
    return new SubsetsTask(automaton, new SubsetGrid("table", nfa, binary), table, whole);
  }

  private static boolean isWhole(Fields exercise) {
    return exercise.choice("rows", Rows.LAZY) == Rows.WHOLE;
  }
}
