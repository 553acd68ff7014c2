package dev.nerode.theory.regular;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.internal.Wired;
import io.quarkus.arc.Arc;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** A nondeterministic finite automaton, with λ-moves and one or more start states. */
public record Nfa(
    Alphabet alphabet,
    List<String> states,
    Set<Integer> starts,
    Set<Integer> accepting,
    List<Edge> edges)
    implements RegularLanguage, Wired {
  /** The symbol of a move that reads nothing. */
  public static final char EMPTY = '\0';

  /** What making one more edge counts against a budget. */
  public static final int EDGE_COST = 20;

  // So that two states and a symbol fit in a long.
  private static final int MOST_STATES = 1 << 24;

  /** One transition. */
  public record Edge(int from, char symbol, int to) implements Arc {
    @Override
    public List<?> label() {
      return List.of(symbol);
    }
  }

  public Nfa {
    if (states.size() > MOST_STATES) {
      throw new IllegalArgumentException("more than " + MOST_STATES + " states");
    }
    states = List.copyOf(states);
    starts = StateNames.sorted(starts);
    accepting = StateNames.sorted(accepting);
    edges = distinct(edges);
  }

  /** Packed into longs, edges are told apart several times faster than in a set. */
  private static List<Edge> distinct(List<Edge> edges) {
    LongNumbering seen = new LongNumbering(2 * edges.size());
    Edge[] kept = new Edge[edges.size()];
    for (Edge edge : edges) {
      kept[seen.numberOf((long) edge.from() << 40 | (long) edge.to() << 16 | edge.symbol())] = edge;
    }
    return List.of(Arrays.copyOf(kept, seen.count()));
  }

  public static Builder over(String symbols) {
    return new Builder(Alphabet.of(symbols));
  }

  @Override
  public Set<Integer> startStates() {
    return starts;
  }

  @Override
  public Set<Integer> acceptingStates() {
    return accepting;
  }

  @Override
  public List<? extends Arc> arcs() {
    return edges;
  }

  @Override
  public Nfa toNfa() {
    return this;
  }

  @Override
  public Outcome run(String word, Budget budget) {
    if (!alphabet.spells(word)) {
      return Outcome.REJECT;
    }
    ActiveStates active = new ActiveStates(new FlatNfa(alphabet, budget, this), budget);
    active.close(FlatNfa.starts(this, 0));
    for (int at = 0; at < word.length() && active.size() > 0; at++) {
      active.step(active.toArray(), 0, active.size(), alphabet.indexOf(word.charAt(at)));
    }
    return Outcome.of(active.accepts());
  }

  public boolean hasEmptyMoves() {
    return edges.stream().anyMatch(edge -> edge.symbol() == EMPTY);
  }

  /** The automaton with its λ-moves struck out, which may change its language. */
  public Nfa withoutEmptyMoves() {
    return new Nfa(
        alphabet,
        states,
        starts,
        accepting,
        edges.stream().filter(edge -> edge.symbol() != EMPTY).toList());
  }

  /** This same automaton over an alphabet that also has the other's symbols. */
  public Nfa widened(Alphabet other) {
    Alphabet wide = alphabet.union(other);
    return wide.equals(alphabet) ? this : new Nfa(wide, states, starts, accepting, edges);
  }

  /** The states one transition on that symbol away, without following λ-moves. */
  public Set<Integer> move(Set<Integer> from, char symbol) {
    Set<Integer> reached = new TreeSet<>();
    for (Edge edge : edges) {
      if (edge.symbol() == symbol && from.contains(edge.from())) {
        reached.add(edge.to());
      }
    }
    return reached;
  }

  /** The given states and all that λ-moves lead to. */
  public Set<Integer> closure(Set<Integer> from) {
    Map<Integer, List<Edge>> silent =
        edges.stream()
            .filter(edge -> edge.symbol() == EMPTY)
            .collect(Collectors.groupingBy(Edge::from));
    Set<Integer> reached = new TreeSet<>(from);
    Deque<Integer> pending = new ArrayDeque<>(from);
    while (!pending.isEmpty()) {
      for (Edge edge : silent.getOrDefault(pending.pop(), List.of())) {
        if (reached.add(edge.to())) {
          pending.push(edge.to());
        }
      }
    }
    return reached;
  }

  /** This same automaton as a DFA, if it has one start, no λ-move and no choice. */
  public Optional<Dfa> asDfa() {
    if (starts.size() != 1) {
      return Optional.empty();
    }
    int[] table = new int[states.size() * alphabet.size()];
    Arrays.fill(table, Dfa.NONE);
    for (Edge edge : edges) {
      int cell = edge.from() * alphabet.size() + alphabet.indexOf(edge.symbol());
      if (edge.symbol() == EMPTY || table[cell] != Dfa.NONE) {
        return Optional.empty();
      }
      table[cell] = edge.to();
    }
    BitSet marked = new BitSet();
    accepting.forEach(marked::set);
    return Optional.of(Dfa.of(alphabet, states, starts.iterator().next(), marked, table));
  }

  /** Builds an automaton from the names of its states. */
  public static final class Builder {
    private final Alphabet alphabet;
    private final StateNames names = new StateNames();
    private final Set<Integer> starts = new TreeSet<>();
    private final Set<Integer> accepting = new TreeSet<>();
    private final List<Edge> edges = new ArrayList<>();

    private Builder(Alphabet alphabet) {
      this.alphabet = alphabet;
    }

    public Builder state(String name) {
      names.numberOf(name);
      return this;
    }

    public Builder start(String name) {
      starts.add(names.numberOf(name));
      return this;
    }

    public Builder accept(String... states) {
      for (String name : states) {
        accepting.add(names.numberOf(name));
      }
      return this;
    }

    public Builder edge(String from, char symbol, String to) {
      if (symbol != EMPTY && !alphabet.contains(symbol)) {
        throw new IllegalArgumentException(symbol + " is not in the alphabet");
      }
      edges.add(new Edge(names.numberOf(from), symbol, names.numberOf(to)));
      return this;
    }

    public Nfa build() {
      return new Nfa(alphabet, names.toList(), starts, accepting, edges);
    }

    public Dfa buildDfa() {
      return build().asDfa().orElseThrow(() -> new IllegalStateException("not deterministic"));
    }
  }
}
