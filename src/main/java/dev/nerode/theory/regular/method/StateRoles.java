package dev.nerode.theory.regular.method;

import dev.nerode.theory.StateNames;
import dev.nerode.theory.regular.Nfa;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The states of an automaton that have a name for how they are connected. Linear for each state.
 */
public final class StateRoles {
  private StateRoles() {}

  /** States that do not accept, in which every symbol loops, and which nothing leaves. */
  public static Set<Integer> sinks(Nfa nfa) {
    return where(
        nfa,
        state ->
            !nfa.accepting().contains(state)
                && nfa.edges().stream()
                    .noneMatch(edge -> edge.from() == state && edge.to() != state)
                && nfa.alphabet().asList().stream()
                    .allMatch(symbol -> nfa.move(Set.of(state), symbol).contains(state)));
  }

  /** States that some transition leaves and that none enters, not even a loop. */
  public static Set<Integer> generators(Nfa nfa) {
    return where(
        nfa,
        state ->
            nfa.edges().stream().anyMatch(edge -> edge.from() == state)
                && nfa.edges().stream().noneMatch(edge -> edge.to() == state));
  }

  /**
   * A breadth-first search by the transitions that pass the test: all that is known after each
   * round.
   */
  public static List<Set<Integer>> spread(Nfa nfa, Set<Integer> from, Predicate<Nfa.Edge> passes) {
    List<Set<Integer>> rounds = new ArrayList<>();
    Set<Integer> known = new TreeSet<>(from);
    while (rounds.isEmpty() || !known.equals(rounds.get(rounds.size() - 1))) {
      Set<Integer> before = StateNames.sorted(known);
      rounds.add(before);
      nfa.edges().stream()
          .filter(edge -> before.contains(edge.from()) && passes.test(edge))
          .forEach(edge -> known.add(edge.to()));
    }
    return rounds;
  }

  private static Set<Integer> where(Nfa nfa, Predicate<Integer> test) {
    return StateNames.sorted(IntStream.range(0, nfa.states().size()).boxed().filter(test).toList());
  }
}
