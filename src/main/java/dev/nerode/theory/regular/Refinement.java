package dev.nerode.theory.regular;

import dev.nerode.theory.Budget;
import java.util.ArrayList;
import java.util.List;

/**
 * Splits states round by round, as one does by hand (Moore, 1956). Up to n rounds of O(k·n) each.
 */
public final class Refinement {
  private Refinement() {}

  /**
   * Every different partition, the coarsest first. The first groups states by acceptance or by
   * output; the last is the quotient, which one more round would repeat.
   */
  public static List<Partition> rounds(StateTable table, Budget budget) {
    List<Partition> rounds = new ArrayList<>();
    Partition round = table.byLabels();
    while (rounds.isEmpty() || !round.equals(rounds.get(rounds.size() - 1))) {
      rounds.add(round);
      round = next(table, round, budget);
    }
    return rounds;
  }

  /** Keeps two states of a class together if each symbol takes both into one class. */
  public static Partition next(StateTable table, Partition round, Budget budget) {
    int symbols = table.alphabet().size();
    budget.spend(20L * table.size() * (symbols + 1));
    return Partition.by(
        table.size(),
        state -> {
          List<Integer> signature = new ArrayList<>(List.of(round.classOf(state)));
          for (int symbol = 0; symbol < symbols; symbol++) {
            int target = table.target(state, symbol);
            signature.add(target == Dfa.NONE ? Dfa.NONE : round.classOf(target));
          }
          return signature;
        });
  }
}
