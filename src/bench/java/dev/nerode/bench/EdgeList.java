package dev.nerode.bench;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.regular.Nfa;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import net.automatalib.alphabet.impl.Alphabets;
import net.automatalib.automaton.fsa.impl.CompactNFA;

/** An NFA over a and b that starts in state 0, in a form that belongs to neither library. */
record EdgeList(int size, Set<Integer> accepting, List<Arrow> arrows) {
  static final Alphabet OURS = Alphabet.of("ab");
  static final net.automatalib.alphabet.Alphabet<Character> THEIRS = Alphabets.characters('a', 'b');

  record Arrow(int from, char symbol, int to) {}

  /** Every state is reachable, and has one and a half transitions on each symbol on average. */
  static EdgeList random(int size, SeededRandom random) {
    List<Arrow> arrows = new ArrayList<>();
    for (int count = 1; count <= 3 * size; count++) {
      char symbol = OURS.symbol(random.below(2));
      arrows.add(
          count < size
              ? new Arrow(random.below(count), symbol, count)
              : new Arrow(random.below(size), symbol, random.below(size)));
    }
    return new EdgeList(
        size, new TreeSet<>(List.of(random.between(1, size - 1), size - 1)), arrows);
  }

  /** The words whose symbol at that place from the end is a. */
  static EdgeList aFromTheEnd(int place) {
    List<Arrow> arrows =
        new ArrayList<>(List.of(new Arrow(0, 'a', 0), new Arrow(0, 'b', 0), new Arrow(0, 'a', 1)));
    for (int state = 1; state < place; state++) {
      arrows.addAll(List.of(new Arrow(state, 'a', state + 1), new Arrow(state, 'b', state + 1)));
    }
    return new EdgeList(place + 1, Set.of(place), arrows);
  }

  /** The same language: a copy of one state takes over some of the transitions into it. */
  EdgeList withStateSplit(SeededRandom random) {
    int split = random.below(size);
    List<Arrow> changed = new ArrayList<>();
    for (Arrow arrow : arrows) {
      int to = arrow.to() == split && random.percent(50) ? size : arrow.to();
      changed.add(new Arrow(arrow.from(), arrow.symbol(), to));
      if (arrow.from() == split) {
        changed.add(new Arrow(size, arrow.symbol(), arrow.to()));
      }
    }
    Set<Integer> marked = new TreeSet<>(accepting);
    if (accepting.contains(split)) {
      marked.add(size);
    }
    return new EdgeList(size + 1, marked, random.shuffled(changed));
  }

  EdgeList withArrowMoved(SeededRandom random) {
    List<Arrow> changed = random.shuffled(arrows);
    Arrow old = changed.remove(0);
    changed.add(new Arrow(old.from(), old.symbol(), random.below(size)));
    return new EdgeList(size, accepting, changed);
  }

  Nfa ours() {
    List<Nfa.Edge> edges = new ArrayList<>(arrows.size());
    arrows.forEach(arrow -> edges.add(new Nfa.Edge(arrow.from(), arrow.symbol(), arrow.to())));
    return new Nfa(OURS, StateNames.numbered("q", size), Set.of(0), accepting, edges);
  }

  CompactNFA<Character> theirs() {
    CompactNFA<Character> nfa = new CompactNFA<>(THEIRS, size);
    for (int state = 0; state < size; state++) {
      nfa.addIntState(accepting.contains(state));
    }
    nfa.setInitial(0, true);
    arrows.forEach(arrow -> nfa.addTransition(arrow.from(), arrow.symbol() - 'a', arrow.to()));
    return nfa;
  }
}
