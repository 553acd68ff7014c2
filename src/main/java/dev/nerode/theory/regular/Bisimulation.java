package dev.nerode.theory.regular;

import dev.nerode.theory.Budget;
import dev.nerode.theory.StateNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Merges the states of an NFA that can match each other move for move, which keeps every state's
 * language. Refines by signatures (Kanellakis and Smolka, 1990): O(n·m) at worst.
 *
 * @param quotient an NFA with one state for each class, and no start state
 * @param classOf the class of each state of the original
 */
record Bisimulation(Nfa quotient, List<Integer> classOf) {
  static Bisimulation of(Nfa nfa, Budget budget) {
    int size = nfa.states().size();
    List<Integer> classes =
        IntStream.range(0, size).mapToObj(s -> nfa.accepting().contains(s) ? 1 : 0).toList();
    int count = 0;
    while (true) {
      budget.spend((long) Nfa.EDGE_COST * (size + nfa.edges().size()));
      Map<List<Long>, Integer> numbers = new HashMap<>();
      classes =
          signatures(nfa, classes).stream()
              .map(
                  signature ->
                      numbers.computeIfAbsent(List.copyOf(signature), unseen -> numbers.size()))
              .toList();
      if (numbers.size() == count) {
        return new Bisimulation(quotient(nfa, classes, count), classes);
      }
      count = numbers.size();
    }
  }

  int[] classesOf(int[] states) {
    return Arrays.stream(states).map(classOf::get).sorted().distinct().toArray();
  }

  /**
   * For each state: its own class, as a negative number, and each symbol with a class it leads to.
   */
  private static List<Set<Long>> signatures(Nfa nfa, List<Integer> classes) {
    List<Set<Long>> signatures = new ArrayList<>();
    classes.forEach(own -> signatures.add(new TreeSet<>(List.of(-1L - own))));
    for (Nfa.Edge edge : nfa.edges()) {
      signatures
          .get(edge.from())
          .add(((long) classes.get(edge.to()) << Character.SIZE) | edge.symbol());
    }
    return signatures;
  }

  private static Nfa quotient(Nfa nfa, List<Integer> classes, int count) {
    return new Nfa(
        nfa.alphabet(),
        StateNames.numbered("q", count),
        Set.of(),
        nfa.accepting().stream().map(classes::get).collect(Collectors.toSet()),
        nfa.edges().stream()
            .map(
                edge ->
                    new Nfa.Edge(classes.get(edge.from()), edge.symbol(), classes.get(edge.to())))
            .toList());
  }
}
