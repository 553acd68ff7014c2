package dev.nerode.theory.regular;

import dev.nerode.theory.Budget;

/** The subsets of at most 64 states, each the bits of one long. */
final class NarrowSubsets extends SubsetAutomaton {
  private static final int STEP_COST = 16;

  private final LongNumbering subsets = new LongNumbering();
  private final Budget budget;
  private final long[] closures;
  private final long[] moves;
  private final long accepting;

  NarrowSubsets(FlatNfa nfa, Budget budget) {
    this.budget = budget;
    closures = new long[nfa.size];
    moves = new long[nfa.symbols * nfa.size];
    long marked = 0;
    ActiveStates closure = new ActiveStates(nfa, budget);
    for (int state = 0; state < nfa.size; state++) {
      marked |= nfa.isAccepting(state) ? 1L << state : 0;
      closures[state] = 1L << state;
      if (nfa.first(state, nfa.symbols) < nfa.end(state, nfa.symbols)) {
        closure.close(state);
        for (int at = 0; at < closure.size(); at++) {
          closures[state] |= 1L << closure.get(at);
        }
      }
    }
    accepting = marked;
    for (int state = 0; state < nfa.size; state++) {
      for (int symbol = 0; symbol < nfa.symbols; symbol++) {
        for (int edge = nfa.first(state, symbol); edge < nfa.end(state, symbol); edge++) {
          moves[symbol * nfa.size + state] |= closures[nfa.target(edge)];
        }
      }
    }
    subsets.numberOf(0);
  }

  @Override
  int subsetOf(int[] states) {
    long members = 0;
    for (int state : states) {
      members |= closures[state];
    }
    return subsets.numberOf(members);
  }

  @Override
  int next(int subset, int symbol) {
    long members = subsets.key(subset);
    budget.spend(STEP_COST + Long.bitCount(members) / 2);
    int row = symbol * closures.length;
    long reached = 0;
    for (; members != 0; members &= members - 1) {
      reached |= moves[row + Long.numberOfTrailingZeros(members)];
    }
    return subsets.numberOf(reached);
  }

  @Override
  boolean accepts(int subset) {
    return (subsets.key(subset) & accepting) != 0;
  }

  @Override
  int count() {
    return subsets.count();
  }
}
