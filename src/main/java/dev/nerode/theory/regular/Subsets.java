package dev.nerode.theory.regular;

import dev.nerode.theory.Budget;
import java.util.Arrays;
import java.util.BitSet;

/** Determinizes by the subset construction (Rabin and Scott, 1959). Exponential at worst. */
public final class Subsets {
  private Subsets() {}

  /**
   * The reachable subsets, named q0, q1, … breadth first. The empty subset is left out, so the
   * result may be partial.
   */
  public static Dfa determinize(Nfa nfa, Budget budget) {
    int symbols = nfa.alphabet().size();
    SubsetAutomaton subsets = SubsetAutomaton.of(new FlatNfa(nfa.alphabet(), budget, nfa), budget);
    if (subsets.subsetOf(FlatNfa.starts(nfa, 0)) == SubsetAutomaton.NOTHING) {
      return Dfa.rejectingAll(nfa.alphabet());
    }
    // Subset s is state s - 1, which turns the empty subset into Dfa.NONE.
    int[] table = new int[16 * symbols];
    BitSet accepting = new BitSet();
    int size = 0;
    for (; size + 1 < subsets.count(); size++) {
      if ((size + 1) * symbols > table.length) {
        table = Arrays.copyOf(table, 2 * table.length);
      }
      accepting.set(size, subsets.accepts(size + 1));
      for (int symbol = 0; symbol < symbols; symbol++) {
        table[size * symbols + symbol] = subsets.next(size + 1, symbol) - 1;
      }
    }
    return Dfa.numbered(nfa.alphabet(), size, accepting, Arrays.copyOf(table, size * symbols));
  }
}
