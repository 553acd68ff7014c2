package dev.nerode.theory.regular;

import dev.nerode.theory.Budget;
import java.util.Arrays;
import java.util.BitSet;

/** The minimal DFA of a language, by {@link Fingerprints} and {@link Hopcroft}'s algorithm. */
public final class Minimization {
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

  private static Dfa quotient(Dfa dfa, int[] table, int[] classOf, int dead) {
    int symbols = dfa.alphabet().size();
    int[] numberOf = new int[classOf.length];
    Arrays.fill(numberOf, Dfa.NONE);
    int[] members = new int[dfa.size()];
    int[] merged = new int[table.length];
    BitSet accepting = new BitSet(dfa.size());
    numberOf[classOf[dfa.start()]] = 0;
    members[0] = dfa.start();
    int size = 1;
    for (int state = 0; state < size; state++) {
      if (dfa.isAccepting(members[state])) {
        accepting.set(state);
      }
      for (int symbol = 0; symbol < symbols; symbol++) {
        int target = table[members[state] * symbols + symbol];
        int targetClass = classOf[target];
        if (numberOf[targetClass] == Dfa.NONE && targetClass != dead) {
          numberOf[targetClass] = size;
          members[size++] = target;
        }
        merged[state * symbols + symbol] = numberOf[targetClass];
      }
    }
    return Dfa.numbered(dfa.alphabet(), size, accepting, Arrays.copyOf(merged, size * symbols));
  }
}
