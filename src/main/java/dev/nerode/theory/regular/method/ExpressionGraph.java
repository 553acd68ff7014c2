package dev.nerode.theory.regular.method;

import dev.nerode.theory.Budget;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.Regex;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * An automaton whose transitions read expressions, at most one for each pair of states (Brzozowski
 * and McCluskey, 1963). Immutable. Its states are those of an NFA, and may include a new start and
 * a new end, numbered after them.
 */
public final class ExpressionGraph {
  /** An ordered pair of states. */
  public record Arc(int from, int to) {}

  private final Map<Arc, Regex> labels =
      new TreeMap<>(Comparator.comparingInt(Arc::from).thenComparingInt(Arc::to));

  private ExpressionGraph() {}

  /** The same transitions, with parallel ones joined by a union. */
  public static ExpressionGraph of(Nfa nfa, Budget budget) {
    RegexAlgebra algebra = new RegexAlgebra(budget);
    ExpressionGraph graph = new ExpressionGraph();
    for (Nfa.Edge edge : nfa.edges()) {
      graph.labels.merge(
          new Arc(edge.from(), edge.to()), Regexes.ofSymbol(edge.symbol()), algebra::union);
    }
    return graph;
  }

  /** With a new start n and a new end n + 1, joined by λ-moves to the n states of the NFA. */
  static ExpressionGraph framed(Nfa nfa, Budget budget) {
    ExpressionGraph graph = of(nfa, budget);
    int start = nfa.states().size();
    nfa.starts().forEach(state -> graph.labels.put(new Arc(start, state), Regexes.EMPTY_WORD));
    nfa.accepting()
        .forEach(state -> graph.labels.put(new Arc(state, start + 1), Regexes.EMPTY_WORD));
    return graph;
  }

  public List<Arc> arcs() {
    return List.copyOf(labels.keySet());
  }

  /** The label of an arc, which is ∅ if there is none. */
  public Regex label(int from, int to) {
    return labels.getOrDefault(new Arc(from, to), Regexes.NOTHING);
  }

  public Regex label(Arc arc) {
    return label(arc.from(), arc.to());
  }

  /** The pairs of other states that a path through this state joins. */
  public List<Arc> bypasses(int state) {
    List<Arc> leaving =
        arcs().stream().filter(arc -> arc.from() == state && arc.to() != state).toList();
    return arcs().stream()
        .filter(arc -> arc.to() == state && arc.from() != state)
        .flatMap(in -> leaving.stream().map(out -> new Arc(in.from(), out.to())))
        .toList();
  }

  /** Without that state, but with the same words between any two others. */
  public ExpressionGraph without(int state, Budget budget) {
    budget.spend(50L * labels.size());
    RegexAlgebra algebra = new RegexAlgebra(budget);
    Regex loop = algebra.star(label(state, state));
    ExpressionGraph rest = new ExpressionGraph();
    rest.labels.putAll(labels);
    rest.labels.keySet().removeIf(arc -> arc.from() == state || arc.to() == state);
    for (Arc arc : bypasses(state)) {
      rest.labels.merge(
          arc,
          algebra.concat(label(arc.from(), state), loop, label(state, arc.to())),
          algebra::union);
    }
    return rest;
  }
}
