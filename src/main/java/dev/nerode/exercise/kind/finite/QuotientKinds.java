package dev.nerode.exercise.kind.finite;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.regular.Completion;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Refinement;
import dev.nerode.theory.regular.StateTable;
import dev.nerode.theory.regular.method.PairTable;
import dev.nerode.theory.transducer.Transducer;
import dev.nerode.theory.transducer.TransducerTables;

/** Makes and reads exercises of the kinds {@code partition} and {@code pair-table}. */
final class QuotientKinds {
  /** What stands in the cell of a distinguishable pair. */
  private enum Marks {
    CROSS,
    WORD
  }

  private QuotientKinds() {}

  static Fields generatePartition(Fields exercise, Draw draw) {
    Fields defaults = Fields.NONE.with("unreachable", 0);
    // With a single round after the first, there would be no method to show.
    if (draw.settings().text("family", "").contains("mealy") && !draw.settings().has("classes")) {
      defaults = defaults.with("rounds", draw.level().choose(2, 3, 4));
    }
    return GivenMachines.of(GivenMachines.member(draw, "dfa-to-minimize", defaults));
  }

  static Task readPartition(Fields exercise) {
    StateMachine machine = deterministic(exercise);
    StateTable table = TransducerTables.ofAny(machine);
    return new PartitionTask(machine, table, Refinement.rounds(table, Budget.standard()));
  }

  /** The table grows with the square of the states, so they are fewer than in a partition. */
  static Fields generatePairs(Fields exercise, Draw draw) {
    Fields defaults =
        draw.byLevel("classes", 4, 4, 5)
            .withAll(draw.byLevel("copies", 1, 2, 3))
            .with("unreachable", 0);
    return GivenMachines.of(GivenMachines.member(draw, "dfa-to-minimize", defaults));
  }

  static Task readPairs(Fields exercise) {
    if (deterministic(exercise) instanceof Dfa dfa && dfa.size() > 1) {
      return new PairTableTask(
          dfa, new PairTable(dfa), exercise.choice("marks", Marks.CROSS) == Marks.WORD);
    }
    throw exercise.fault("given", Text.of("pairs.needs-dfa"));
  }

  /** A partial DFA is shown completed, so that its dead state has a name. */
  private static StateMachine deterministic(Fields exercise) {
    Machine given = exercise.machine("given");
    if (given instanceof Transducer transducer) {
      GivenMachines.requireWorkable(exercise, transducer);
      return transducer;
    }
    return Completion.complete(
        GivenMachines.automaton(exercise)
            .toNfa()
            .asDfa()
            .orElseThrow(() -> exercise.fault("given", Text.of("finite.needs-deterministic"))));
  }
}
