package dev.nerode.theory.regular;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.internal.Wired;
import io.quarkus.arc.Arc;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** A deterministic finite automaton. It may be partial: a missing transition rejects. */
public final class Dfa implements RegularLanguage, Wired {
  /** The target of a missing transition. */
  public static final int NONE = -1;

  private final Alphabet alphabet;
  private final List<String> states;
  private final int start;
  private final BitSet accepting;
  private final int[] table;

  private Dfa(Alphabet alphabet, List<String> states, int start, BitSet accepting, int[] table) {
    this.alphabet = alphabet;
    this.states = states;
    this.start = start;
    this.accepting = accepting;
    this.table = table;
  }

  /** From a table whose cell {@code state * alphabet.size() + symbolIndex} holds the target. */
  public static Dfa of(
      Alphabet alphabet, List<String> states, int start, BitSet accepting, int[] table) {
    if (table.length != states.size() * alphabet.size() || start < 0 || start >= states.size()) {
      throw new IllegalArgumentException("the table does not fit the states and the alphabet");
    }
    return new Dfa(alphabet, List.copyOf(states), start, (BitSet) accepting.clone(), table.clone());
  }

  /**
   * Starts at state 0, names the states only when asked, and keeps the arrays that it is handed.
   */
  static Dfa numbered(Alphabet alphabet, int size, BitSet accepting, int[] table) {
    List<String> names =
        new AbstractList<>() {
          @Override
          public String get(int state) {
            return "q" + Objects.checkIndex(state, size);
          }

          @Override
          public int size() {
            return size;
          }
        };
    return new Dfa(alphabet, names, 0, accepting, table);
  }

  /** The one-state DFA of the empty language. */
  public static Dfa rejectingAll(Alphabet alphabet) {
    int[] table = new int[alphabet.size()];
    Arrays.fill(table, NONE);
    return numbered(alphabet, 1, new BitSet(), table);
  }

  /** The one-state DFA of all words. */
  public static Dfa acceptingAll(Alphabet alphabet) {
    return numbered(alphabet, 1, BitSet.valueOf(new long[] {1}), new int[alphabet.size()]);
  }

  /** A copy of the table, laid out as {@link #of} takes it. */
  public int[] table() {
    return table.clone();
  }

  /** A copy of the set of accepting states. */
  public BitSet accepting() {
    return (BitSet) accepting.clone();
  }

  @Override
  public Set<Integer> startStates() {
    return Set.of(start);
  }

  @Override
  public Set<Integer> acceptingStates() {
    return StateNames.sorted(accepting.stream().boxed().toList());
  }

  @Override
  public List<? extends Arc> arcs() {
    return toNfa().edges();
  }

  @Override
  public Alphabet alphabet() {
    return alphabet;
  }

  @Override
  public List<String> states() {
    return states;
  }

  public int size() {
    return states.size();
  }

  public int start() {
    return start;
  }

  /** Whether that state accepts; {@link #NONE} does not. */
  public boolean isAccepting(int state) {
    return state != NONE && accepting.get(state);
  }

  /** The target on the alphabet's symbol of that index. Nothing leaves {@link #NONE}. */
  public int target(int state, int symbolIndex) {
    return state == NONE ? NONE : table[state * alphabet.size() + symbolIndex];
  }

  /** The state that the word leads to, or {@link #NONE}. */
  public int after(int state, String word) {
    for (int at = 0; at < word.length() && state != NONE; at++) {
      int symbol = alphabet.indexOf(word.charAt(at));
      state = symbol < 0 ? NONE : target(state, symbol);
    }
    return state;
  }

  public boolean accepts(String word) {
    return isAccepting(after(start, word));
  }

  public boolean isComplete() {
    return Arrays.stream(table).noneMatch(target -> target == NONE);
  }

  @Override
  public Outcome run(String word, Budget budget) {
    budget.spend(1 + word.length());
    return Outcome.of(accepts(word));
  }

  @Override
  public Nfa toNfa() {
    List<Nfa.Edge> edges = new ArrayList<>();
    for (int cell = 0; cell < table.length; cell++) {
      if (table[cell] != NONE) {
        edges.add(
            new Nfa.Edge(
                cell / alphabet.size(), alphabet.symbol(cell % alphabet.size()), table[cell]));
      }
    }
    return new Nfa(alphabet, states, startStates(), acceptingStates(), edges);
  }
}
