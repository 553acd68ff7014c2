package dev.nerode.theory.regular;

import dev.nerode.theory.Budget;
import java.util.Arrays;

/**
 * A reusable set of an NFA's states, closed under λ-moves. Filling it costs only the edges
 * followed, however large the automaton (a sparse set: Briggs and Torczon, 1993).
 */
final class ActiveStates {
  private final FlatNfa nfa;
  private final Budget budget;
  private final int[] members;
  private final int[] places;
  private int size;

  ActiveStates(FlatNfa nfa, Budget budget) {
    this.nfa = nfa;
    this.budget = budget;
    members = new int[nfa.size];
    places = new int[nfa.size];
  }

  /** Becomes the λ-closure of those states. */
  void close(int... states) {
    size = 0;
    for (int state : states) {
      add(state);
    }
    followEmptyMoves(states.length);
  }

  /** Becomes all that a symbol leads to from the states {@code from[begin]} up to {@code end}. */
  void step(int[] from, int begin, int end, int symbol) {
    size = 0;
    long work = 1;
    for (int at = begin; at < end; at++) {
      work += addTargets(from[at], symbol);
    }
    followEmptyMoves(work);
  }

  int size() {
    return size;
  }

  int get(int index) {
    return members[index];
  }

  boolean contains(int state) {
    return places[state] < size && members[places[state]] == state;
  }

  boolean accepts() {
    for (int at = 0; at < size; at++) {
      if (nfa.isAccepting(members[at])) {
        return true;
      }
    }
    return false;
  }

  int[] toArray() {
    return Arrays.copyOf(members, size);
  }

  private void followEmptyMoves(long workSoFar) {
    long work = workSoFar;
    for (int at = 0; at < size; at++) {
      work += addTargets(members[at], nfa.symbols);
    }
    budget.spend(work);
  }

  private int addTargets(int state, int symbol) {
    int first = nfa.first(state, symbol);
    int end = nfa.end(state, symbol);
    for (int edge = first; edge < end; edge++) {
      add(nfa.target(edge));
    }
    return 1 + end - first;
  }

  private void add(int state) {
    if (!contains(state)) {
      places[state] = size;
      members[size++] = state;
    }
  }
}
