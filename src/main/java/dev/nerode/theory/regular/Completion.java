package dev.nerode.theory.regular;

import dev.nerode.theory.StateNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Makes a DFA total. */
public final class Completion {
  private Completion() {}

  /**
   * The DFA itself if it is complete; else with a last, dead state, named by the empty set, where
   * all missing transitions lead.
   */
  public static Dfa complete(Dfa dfa) {
    if (dfa.isComplete()) {
      return dfa;
    }
    int dead = dfa.size();
    int symbols = dfa.alphabet().size();
    int[] table = Arrays.copyOf(dfa.table(), (dead + 1) * symbols);
    for (int cell = 0; cell < table.length; cell++) {
      if (table[cell] == Dfa.NONE || cell >= dead * symbols) {
        table[cell] = dead;
      }
    }
    List<String> states = new ArrayList<>(dfa.states());
    states.add(
        states.contains("∅") || states.contains("{}") ? StateNames.fresh("qd", states) : "∅");
    return Dfa.of(dfa.alphabet(), states, dfa.start(), dfa.accepting(), table);
  }

  /** The complete DFA with the fewest states for the language of a minimal partial one. */
  public static Dfa completeMinimal(Dfa minimal) {
    return minimal.accepting().isEmpty()
        ? Dfa.numbered(minimal.alphabet(), 1, new BitSet(), new int[minimal.alphabet().size()])
        : complete(minimal);
  }
}
