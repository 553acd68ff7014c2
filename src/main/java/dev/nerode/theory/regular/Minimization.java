package dev.nerode.theory.regular;

import dev.nerode.theory.Budget;
import java.util.Arrays;
import java.util.BitSet;

/** The minimal DFA of a language, by {@link Fingerprints} and {@link Hopcroft}'s algorithm. */
public final class Minimization {
  private static final int UNSEEN = -2;

  private Minimization() {}

  /**
   * The minimal partial DFA: it has no dead state, unless the language is empty. States are named
   * q0, q1, … breadth first, so equal languages over one alphabet give identical automata.
   */
  public static Dfa minimize(Dfa dfa, Budget budget) {
    int symbols = dfa.alphabet().size();
    int sink = dfa.size();
    int[] table = new int[(sink + 1) * symbols];
    for (int state = 0; state <= sink; state++) {
      for (int symbol = 0; symbol < symbols; symbol++) {
        int target = state == sink ? sink : dfa.target(state, symbol);
        table[state * symbols + symbol] = target == Dfa.NONE ? sink : target;
      }
    }
    int[] classOf =
        Fingerprints.equivalentStates(dfa.accepting(), table, sink + 1, symbols, budget);
    return classOf[dfa.start()] == classOf[sink]
        ? Dfa.rejectingAll(dfa.alphabet())
        : quotient(dfa, table, classOf, classOf[sink]);
  }

  /** The minimal partial DFA of any regular language. */
  public static Dfa of(RegularLanguage language, Budget budget) {
    return minimize(
        language instanceof Dfa dfa ? dfa : Subsets.determinize(language.toNfa(), budget), budget);
  }

  /** Overwrites the table. */
  private static Dfa quotient(Dfa dfa, int[] table, int[] classOf, int dead) {
    int symbols = dfa.alphabet().size();
    // One pass in order is much cheaper than looking classes up in the order of the search.
    int[] rows = new int[table.length];
    boolean[] accepts = new boolean[classOf.length];
    for (int state = 0; state < dfa.size(); state++) {
      accepts[classOf[state]] = dfa.isAccepting(state);
      for (int symbol = 0; symbol < symbols; symbol++) {
        rows[classOf[state] * symbols + symbol] = classOf[table[state * symbols + symbol]];
      }
    }
    int[] numberOf = new int[classOf.length];
    Arrays.fill(numberOf, UNSEEN);
    numberOf[dead] = Dfa.NONE;
    int[] queue = new int[classOf.length];
    queue[0] = classOf[dfa.start()];
    numberOf[queue[0]] = 0;
    int size = 1;
    for (int state = 0; state < size; state++) {
      for (int symbol = 0; symbol < symbols; symbol++) {
        int target = rows[queue[state] * symbols + symbol];
        if (numberOf[target] == UNSEEN) {
          numberOf[target] = size;
          queue[size++] = target;
        }
        table[state * symbols + symbol] = numberOf[target];
      }
    }
    long[] accepting = new long[size / Long.SIZE + 1];
    for (int state = 0; state < size; state++) {
      accepting[state / Long.SIZE] |= (accepts[queue[state]] ? 1L : 0L) << state;
    }
    return Dfa.numbered(
        dfa.alphabet(), size, BitSet.valueOf(accepting), Arrays.copyOf(table, size * symbols));
  }
}
