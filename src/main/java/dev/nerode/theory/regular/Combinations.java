package dev.nerode.theory.regular;

import dev.nerode.theory.Budget;
import dev.nerode.theory.StateNames;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * The closure properties of regular languages, over the union of the operands' alphabets. What
 * gives an NFA is linear; what gives a DFA determinizes its operands. New states are named q0, q1,
 * ….
 */
public final class Combinations {
  private Combinations() {}

  /** Both automata side by side, the first one's states first, with the start states of both. */
  public static Nfa union(RegularLanguage one, RegularLanguage other) {
    Nfa left = one.toNfa();
    Nfa right = other.toNfa();
    int offset = left.states().size();
    List<Nfa.Edge> edges = new ArrayList<>(left.edges());
    right
        .edges()
        .forEach(
            edge ->
                edges.add(new Nfa.Edge(offset + edge.from(), edge.symbol(), offset + edge.to())));
    return new Nfa(
        left.alphabet().union(right.alphabet()),
        StateNames.numbered("q", offset + right.states().size()),
        joined(left.starts(), right.starts(), offset),
        joined(left.accepting(), right.accepting(), offset),
        edges);
  }

  public static Nfa concatenation(RegularLanguage one, RegularLanguage other) {
    Nfa left = one.toNfa();
    Nfa right = other.toNfa();
    int offset = left.states().size();
    return bridged(
        union(left, right),
        left.accepting(),
        joined(Set.of(), right.starts(), offset),
        left.starts(),
        joined(Set.of(), right.accepting(), offset));
  }

  public static Nfa star(RegularLanguage language) {
    Nfa nfa = language.toNfa();
    Set<Integer> hub = Set.of(nfa.states().size());
    return bridged(nfa, nfa.accepting(), nfa.starts(), hub, hub);
  }

  /** The same states with every edge turned round. It starts in each state that accepted. */
  public static Nfa reversal(RegularLanguage language) {
    Nfa nfa = language.toNfa();
    return new Nfa(
        nfa.alphabet(),
        nfa.states(),
        /* starts= */ nfa.accepting(),
        /* accepting= */ nfa.starts(),
        nfa.edges().stream()
            .map(edge -> new Nfa.Edge(edge.to(), edge.symbol(), edge.from()))
            .toList());
  }

  /** The words over the language's own alphabet that it lacks. A DFA keeps its states. */
  public static Dfa complement(RegularLanguage language, Budget budget) {
    Dfa dfa = Completion.complete(Product.deterministic(language, language.alphabet(), budget));
    BitSet accepting = dfa.accepting();
    accepting.flip(0, dfa.size());
    return Dfa.of(dfa.alphabet(), dfa.states(), dfa.start(), accepting, dfa.table());
  }

  public static Dfa intersection(RegularLanguage one, RegularLanguage other, Budget budget) {
    return Product.of(one, other, budget).accepting((first, second) -> first && second);
  }

  public static Dfa difference(RegularLanguage one, RegularLanguage other, Budget budget) {
    return Product.of(one, other, budget).accepting((first, second) -> first && !second);
  }

  /** Adds one last state, with λ-moves into it and out of it, and sets the marks anew. */
  private static Nfa bridged(
      Nfa nfa, Set<Integer> from, Set<Integer> to, Set<Integer> starts, Set<Integer> accepting) {
    int hub = nfa.states().size();
    List<Nfa.Edge> edges = new ArrayList<>(nfa.edges());
    from.forEach(state -> edges.add(new Nfa.Edge(state, Nfa.EMPTY, hub)));
    to.forEach(state -> edges.add(new Nfa.Edge(hub, Nfa.EMPTY, state)));
    return new Nfa(nfa.alphabet(), StateNames.numbered("q", hub + 1), starts, accepting, edges);
  }

  private static Set<Integer> joined(Set<Integer> first, Set<Integer> second, int offset) {
    Set<Integer> states = new TreeSet<>(first);
    second.forEach(state -> states.add(offset + state));
    return states;
  }
}
