package dev.nerode.theory.contextfree;

import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import dev.nerode.theory.contextfree.Symbol.Terminal;
import dev.nerode.theory.regular.Nfa;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The regular grammars of a finite automaton, with a nonterminal for each state. Linear time. */
public final class LinearGrammars {
  private LinearGrammars() {}

  /** The nonterminal of each state in {@link #rightLinear}: S for a sole start state. */
  public static List<Nonterminal> namesForRight(Nfa nfa) {
    return names(nfa, nfa.starts());
  }

  /** The nonterminal of each state in {@link #leftLinear}: S for a sole accepting state. */
  public static List<Nonterminal> namesForLeft(Nfa nfa) {
    return names(nfa, nfa.accepting());
  }

  /** Each nonterminal derives the words that lead from its state to acceptance. */
  public static Grammar rightLinear(Nfa nfa) {
    List<Nonterminal> names = namesForRight(nfa);
    Nonterminal start = new FreshNames(nfa.alphabet()).like("S");
    List<Rule> rules = new ArrayList<>();
    if (nfa.starts().size() > 1) {
      nfa.starts().forEach(state -> rules.add(Rule.of(start, names.get(state))));
    }
    for (Nfa.Edge edge : nfa.edges()) {
      Nonterminal from = names.get(edge.from());
      Nonterminal to = names.get(edge.to());
      rules.add(
          edge.symbol() == Nfa.EMPTY
              ? Rule.of(from, to)
              : Rule.of(from, new Terminal(edge.symbol()), to));
    }
    nfa.accepting().forEach(state -> rules.add(Rule.of(names.get(state))));
    return new Grammar(nfa.alphabet(), start, List.of()).withRules(rules);
  }

  /** Each nonterminal derives the words that lead from the start to its state. */
  public static Grammar leftLinear(Nfa nfa) {
    return Grammars.reversed(rightLinear(turned(nfa)));
  }

  private static Nfa turned(Nfa nfa) {
    List<Nfa.Edge> edges =
        nfa.edges().stream()
            .map(edge -> new Nfa.Edge(edge.to(), edge.symbol(), edge.from()))
            .toList();
    return new Nfa(
        nfa.alphabet(),
        nfa.states(),
        /* starts= */ nfa.accepting(),
        /* accepting= */ nfa.starts(),
        edges);
  }

  private static List<Nonterminal> names(Nfa nfa, Set<Integer> roots) {
    FreshNames fresh = new FreshNames(nfa.alphabet());
    Nonterminal start = fresh.like("S");
    Map<Integer, Nonterminal> names = new HashMap<>();
    if (roots.size() == 1) {
      names.put(roots.iterator().next(), start);
    }
    // A state that is named like a nonterminal keeps its name, so that the two are easy to match.
    for (int state = 0; state < nfa.states().size(); state++) {
      String name = nfa.states().get(state);
      if (name.matches("[A-RT-Z]")) {
        names.computeIfAbsent(state, unnamed -> fresh.like(name));
      }
    }
    return IntStream.range(0, nfa.states().size())
        .mapToObj(state -> names.computeIfAbsent(state, unnamed -> fresh.next()))
        .toList();
  }
}
