package dev.nerode.theory.regular;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;

/**
 * One or more NFAs side by side, with their edges sorted into flat arrays. The targets of a state
 * on a symbol's index are {@code target(first(state, symbol))} up to {@code end(state, symbol)}.
 */
final class FlatNfa {
  /** The number of symbols, which also serves as the index of the λ-moves. */
  final int symbols;

  final int size;
  private final boolean[] accepting;
  private final int[] first;
  private final int[] targets;

  /** Each part's states are numbered after those of the parts before it. */
  FlatNfa(Alphabet alphabet, Budget budget, Nfa... parts) {
    int states = 0;
    int edges = 0;
    for (Nfa part : parts) {
      states += part.states().size();
      edges += part.edges().size();
    }
    symbols = alphabet.size();
    size = states;
    budget.spend((long) states * (symbols + 1) + 2L * edges);
    accepting = new boolean[states];
    first = new int[states * (symbols + 1) + 1];
    targets = new int[edges];
    int[] cells = new int[edges];
    int[] unsorted = new int[edges];
    int offset = 0;
    int count = 0;
    for (Nfa part : parts) {
      for (Nfa.Edge edge : part.edges()) {
        int symbol = edge.symbol() == Nfa.EMPTY ? symbols : alphabet.indexOf(edge.symbol());
        cells[count] = cell(offset + edge.from(), symbol);
        first[cells[count]]++;
        unsorted[count++] = offset + edge.to();
      }
      for (int state : part.accepting()) {
        accepting[offset + state] = true;
      }
      offset += part.states().size();
    }
    for (int cell = 1; cell < first.length; cell++) {
      first[cell] += first[cell - 1];
    }
    for (int edge = edges - 1; edge >= 0; edge--) {
      targets[--first[cells[edge]]] = unsorted[edge];
    }
  }

  /** The start states of a part that stands after {@code offset} other states. */
  static int[] starts(Nfa part, int offset) {
    int[] starts = new int[part.starts().size()];
    int count = 0;
    for (int state : part.starts()) {
      starts[count++] = offset + state;
    }
    return starts;
  }

  boolean isAccepting(int state) {
    return accepting[state];
  }

  int first(int state, int symbol) {
    return first[cell(state, symbol)];
  }

  int end(int state, int symbol) {
    return first[cell(state, symbol) + 1];
  }

  int target(int edge) {
    return targets[edge];
  }

  private int cell(int state, int symbol) {
    return state * (symbols + 1) + symbol;
  }
}
