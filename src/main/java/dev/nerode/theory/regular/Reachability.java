package dev.nerode.theory.regular;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Which states of an automaton can be reached, and which can still accept. Linear. */
public final class Reachability {
  private Reachability() {}

  /** The states that some word leads to, in ascending order. */
  public static Set<Integer> reachable(RegularLanguage automaton) {
    Nfa nfa = automaton.toNfa();
    List<Nfa.Edge> silent =
        nfa.edges().stream().map(edge -> new Nfa.Edge(edge.from(), Nfa.EMPTY, edge.to())).toList();
    return new Nfa(nfa.alphabet(), nfa.states(), nfa.starts(), nfa.accepting(), silent)
        .closure(nfa.starts());
  }

  /** The states from which some word is accepted, in ascending order. The others are dead. */
  public static Set<Integer> live(RegularLanguage automaton) {
    return reachable(Combinations.reversal(automaton));
  }

  /** The NFA with only its start states and those that are both reachable and live. */
  public static Nfa trim(Nfa nfa) {
    Set<Integer> useful = new TreeSet<>(reachable(nfa));
    useful.retainAll(live(nfa));
    useful.addAll(nfa.starts());
    return restricted(nfa, useful);
  }

  private static Nfa restricted(Nfa nfa, Set<Integer> kept) {
    List<String> names = nfa.states();
    Nfa.Builder rest = Nfa.over(nfa.alphabet().symbols());
    kept.forEach(state -> rest.state(names.get(state)));
    nfa.starts().forEach(state -> rest.start(names.get(state)));
    nfa.accepting().stream().filter(kept::contains).forEach(state -> rest.accept(names.get(state)));
    nfa.edges().stream()
        .filter(edge -> kept.contains(edge.from()) && kept.contains(edge.to()))
        .forEach(edge -> rest.edge(names.get(edge.from()), edge.symbol(), names.get(edge.to())));
    return rest.build();
  }
}
