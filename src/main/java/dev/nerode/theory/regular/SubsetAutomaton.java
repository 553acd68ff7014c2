package dev.nerode.theory.regular;

import dev.nerode.theory.Budget;

/**
 * The subset construction (Rabin and Scott, 1959), carried out only as far as it is asked. Subsets
 * are closed under λ-moves and numbered as they are first met; {@link #NOTHING} is the empty one.
 */
abstract sealed class SubsetAutomaton permits NarrowSubsets, WideSubsets {
  static final int NOTHING = 0;

  static SubsetAutomaton of(FlatNfa nfa, Budget budget) {
    return nfa.size <= Long.SIZE ? new NarrowSubsets(nfa, budget) : new WideSubsets(nfa, budget);
  }

  /** The number of the λ-closure of those states. */
  abstract int subsetOf(int[] states);

  abstract int next(int subset, int symbol);

  abstract boolean accepts(int subset);

  /** How many subsets have been met. */
  abstract int count();
}
