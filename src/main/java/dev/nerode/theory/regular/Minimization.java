package dev.nerode.theory.regular;

import dev.nerode.theory.Budget;
import java.util.Arrays;
import java.util.BitSet;

/** The minimal DFA of a language, by {@link Hopcroft}'s algorithm. */
public final class Minimization {
  private Minimization() {}

  /**
   * The minimal partial DFA: it has no dead state, unless the language is empty. States are named
   * q0, q1, … breadth first, so equal languages over one alphabet give identical automata.
   */
  public static Dfa minimize(Dfa dfa, Budget budget) {
    int symbols = dfa.alphabet().size();
    int[] table = dfa.table();
    boolean[] live = Reachability.live(dfa, table);
    if (!live[dfa.start()]) {
      return Dfa.rejectingAll(dfa.alphabet());
    }
    int[] labels = new int[dfa.size()];
    for (int state = 0; state < labels.length; state++) {
      labels[state] = dfa.isAccepting(state) ? 1 : 0;
    }
    for (int cell = 0; cell < table.length; cell++) {
      if (table[cell] != Dfa.NONE && !live[table[cell]]) {
        table[cell] = Dfa.NONE;
      }
    }
    return quotient(dfa, table, Hopcroft.blocks(labels, table, symbols, budget));
  }

  /** The minimal partial DFA of any regular language. */
  public static Dfa of(RegularLanguage language, Budget budget) {
    return minimize(
        language instanceof Dfa dfa ? dfa : Subsets.determinize(language.toNfa(), budget), budget);
  }

  private static Dfa quotient(Dfa dfa, int[] table, int[] blockOf) {
    int symbols = dfa.alphabet().size();
    int[] numberOf = new int[dfa.size()];
    Arrays.fill(numberOf, Dfa.NONE);
    int[] members = new int[dfa.size()];
    int[] merged = new int[table.length];
    BitSet accepting = new BitSet();
    numberOf[blockOf[dfa.start()]] = 0;
    members[0] = dfa.start();
    int size = 1;
    for (int state = 0; state < size; state++) {
      accepting.set(state, dfa.isAccepting(members[state]));
      for (int symbol = 0; symbol < symbols; symbol++) {
        int target = table[members[state] * symbols + symbol];
        if (target != Dfa.NONE && numberOf[blockOf[target]] == Dfa.NONE) {
          numberOf[blockOf[target]] = size;
          members[size++] = target;
        }
        merged[state * symbols + symbol] =
            target == Dfa.NONE ? Dfa.NONE : numberOf[blockOf[target]];
      }
    }
    return Dfa.numbered(dfa.alphabet(), size, accepting, Arrays.copyOf(merged, size * symbols));
  }
}
