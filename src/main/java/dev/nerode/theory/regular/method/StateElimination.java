package dev.nerode.theory.regular.method;

import dev.nerode.theory.Budget;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.Regex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds an expression for an automaton by removing its states one at a time. The next to go is the
 * one that makes the labels grow least (Delgado and Morais, 2004). The result can be exponentially
 * long.
 *
 * @param first the automaton with a new start and a new end
 */
public record StateElimination(ExpressionGraph first, List<Step> steps, Regex result) {
  /** The removal of one state. */
  public record Step(int state, ExpressionGraph before, ExpressionGraph after) {}

  public static StateElimination of(Nfa nfa, Budget budget) {
    return of(nfa, Set.of(), budget);
  }

  /** The same, with some states kept until no others are left. */
  static StateElimination of(Nfa nfa, Set<Integer> last, Budget budget) {
    int count = nfa.states().size();
    List<Integer> left = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    ExpressionGraph first = ExpressionGraph.framed(nfa, budget);
    ExpressionGraph graph = first;
    List<Step> steps = new ArrayList<>();
    while (!left.isEmpty()) {
      ExpressionGraph before = graph;
      List<Integer> early = left.stream().filter(state -> !last.contains(state)).toList();
      int state = cheapest(before, early.isEmpty() ? left : early, budget);
      left.remove(Integer.valueOf(state));
      graph = before.without(state, budget);
      steps.add(new Step(state, before, graph));
    }
    return new StateElimination(first, List.copyOf(steps), graph.label(count, count + 1));
  }

  private static int cheapest(ExpressionGraph graph, List<Integer> states, Budget budget) {
    List<Long> growths = states.stream().map(state -> growth(graph, state, budget)).toList();
    return states.get(growths.indexOf(Collections.min(growths)));
  }

  private static long growth(ExpressionGraph graph, int state, Budget budget) {
    budget.spend(10L * graph.arcs().size());
    long loop = Regexes.size(graph.label(state, state));
    long growth = 0;
    for (ExpressionGraph.Arc arc : graph.bypasses(state)) {
      long added =
          Regexes.size(graph.label(arc.from(), state))
              + loop
              + Regexes.size(graph.label(state, arc.to()));
      budget.spend(20 + 2 * added);
      growth += added;
    }
    return growth;
  }
}
