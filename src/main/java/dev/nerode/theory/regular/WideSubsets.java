package dev.nerode.theory.regular;

import dev.nerode.theory.Budget;
import java.util.Arrays;
import java.util.BitSet;

/** The subsets of any number of states, listed one after another in a single array. */
final class WideSubsets extends SubsetAutomaton {
  private static final int STEP_COST = 20;

  private final LongNumbering hashes = new LongNumbering();
  private final BitSet accepting = new BitSet();
  private final ActiveStates active;
  private final Budget budget;
  private int[] members = new int[256];
  private int[] begins = new int[64];

  WideSubsets(FlatNfa nfa, Budget budget) {
    this.budget = budget;
    active = new ActiveStates(nfa, budget);
    numberActive();
  }

  @Override
  int subsetOf(int[] states) {
    active.close(states);
    return numberActive();
  }

  @Override
  int next(int subset, int symbol) {
    active.step(members, begins[subset], begins[subset + 1], symbol);
    return numberActive();
  }

  @Override
  boolean accepts(int subset) {
    return accepting.get(subset);
  }

  @Override
  int count() {
    return hashes.count();
  }

  private int numberActive() {
    long hash = 0;
    for (int at = 0; at < active.size(); at++) {
      long mixed = (active.get(at) + 1L) * 0xBF58476D1CE4E5B9L;
      hash += (mixed ^ (mixed >>> 29)) * 0x94D049BB133111EBL;
    }
    // Two subsets may share a hash; the later one then takes the next free hash.
    for (int known = count(); ; hash++) {
      budget.spend(STEP_COST + 3L * active.size());
      int subset = hashes.numberOf(hash);
      if (subset == known) {
        store(subset);
        return subset;
      }
      if (isActive(subset)) {
        return subset;
      }
    }
  }

  private boolean isActive(int subset) {
    int at = begins[subset];
    while (at < begins[subset + 1] && active.contains(members[at])) {
      at++;
    }
    return at == begins[subset + 1] && at - begins[subset] == active.size();
  }

  private void store(int subset) {
    int end = begins[subset] + active.size();
    if (end > members.length) {
      members = Arrays.copyOf(members, end + end / 2);
    }
    if (subset + 2 > begins.length) {
      begins = Arrays.copyOf(begins, 2 * begins.length);
    }
    for (int at = 0; at < active.size(); at++) {
      members[begins[subset] + at] = active.get(at);
    }
    begins[subset + 1] = end;
    accepting.set(subset, active.accepts());
  }
}
