package dev.nerode.theory.regular;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.StateNames;
import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.StatePair;
import dk.brics.automaton.Transition;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Slow, plain versions of the algorithms, and the odd automata on which to compare with them. */
public final class Obvious {
  private Obvious() {}

  /** Any NFA at all: λ-cycles, several starts, useless states and the empty language all occur. */
  public static Nfa anyNfa(int size, SeededRandom random) {
    String symbols = random.pick(List.of("a", "ab", "ab", "ab", "abc", "bc"));
    List<Nfa.Edge> edges = new ArrayList<>();
    for (int count = random.between(size, 3 * size); count > 0; count--) {
      char symbol = random.percent(15) ? Nfa.EMPTY : symbols.charAt(random.below(symbols.length()));
      edges.add(new Nfa.Edge(random.below(size), symbol, random.below(size)));
    }
    Set<Integer> starts = new TreeSet<>(List.of(0, random.percent(20) ? random.below(size) : 0));
    Set<Integer> accepting =
        IntStream.range(0, size)
            .filter(state -> random.percent(30))
            .boxed()
            .collect(Collectors.toSet());
    return new Nfa(Alphabet.of(symbols), StateNames.numbered("q", size), starts, accepting, edges);
  }

  /** Searches the pairs of a state and a place in the word. */
  public static boolean accepts(Nfa nfa, String word) {
    boolean[][] seen = new boolean[nfa.states().size()][word.length() + 1];
    return nfa.starts().stream().anyMatch(start -> accepts(nfa, word, start, 0, seen));
  }

  private static boolean accepts(Nfa nfa, String word, int state, int at, boolean[][] seen) {
    if (seen[state][at]) {
      return false;
    }
    seen[state][at] = true;
    for (Nfa.Edge edge : nfa.edges()) {
      boolean silent = edge.symbol() == Nfa.EMPTY;
      boolean enabled =
          edge.from() == state
              && (silent || (at < word.length() && word.charAt(at) == edge.symbol()));
      if (enabled && accepts(nfa, word, edge.to(), silent ? at : at + 1, seen)) {
        return true;
      }
    }
    return at == word.length() && nfa.accepting().contains(state);
  }

  /** The same automaton in dk.brics.automaton. */
  static Automaton inBrics(Nfa nfa) {
    List<State> states = Stream.generate(State::new).limit(nfa.states().size() + 1L).toList();
    State start = states.get(nfa.states().size());
    List<StatePair> silent = new ArrayList<>();
    nfa.starts().forEach(state -> silent.add(new StatePair(start, states.get(state))));
    nfa.accepting().forEach(state -> states.get(state).setAccept(true));
    for (Nfa.Edge edge : nfa.edges()) {
      if (edge.symbol() == Nfa.EMPTY) {
        silent.add(new StatePair(states.get(edge.from()), states.get(edge.to())));
      } else {
        states.get(edge.from()).addTransition(new Transition(edge.symbol(), states.get(edge.to())));
      }
    }
    Automaton automaton = new Automaton();
    automaton.setInitialState(start);
    automaton.setDeterministic(false);
    automaton.addEpsilons(silent);
    return automaton;
  }
}
