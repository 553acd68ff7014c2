package dev.nerode.theory.regular;

import dev.nerode.theory.StateNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Builds a small λ-NFA by splitting labelled edges (Ott and Feinstein, 1961). Linear in size. */
final class RegexToNfa {
  private final List<Nfa.Edge> edges = new ArrayList<>();
  private int states = 2;

  private RegexToNfa() {}

  static Nfa convert(RegularExpression expression) {
    RegexToNfa built = new RegexToNfa();
    built.connect(0, expression.tree(), 1);
    return new Nfa(
        expression.alphabet(),
        StateNames.numbered("q", built.states),
        Set.of(0),
        Set.of(1),
        built.edges);
  }

  private void connect(int from, Regex regex, int to) {
    if (regex instanceof Regex.EmptyWord) {
      edges.add(new Nfa.Edge(from, Nfa.EMPTY, to));
    } else if (regex instanceof Regex.Literal literal) {
      edges.add(new Nfa.Edge(from, literal.symbol(), to));
    } else if (regex instanceof Regex.Union union) {
      union.options().forEach(option -> connect(from, option, to));
    } else if (regex instanceof Regex.Concat concat) {
      int at = from;
      for (int part = 0; part < concat.parts().size(); part++) {
        int next = part == concat.parts().size() - 1 ? to : states++;
        connect(at, concat.parts().get(part), next);
        at = next;
      }
    } else if (regex instanceof Regex.Star star) {
      int loop = states++;
      repeat(from, loop, star.body(), loop, to);
    } else if (regex instanceof Regex.Plus plus) {
      int entry = states++;
      int exit = states++;
      repeat(from, entry, plus.body(), exit, to);
      edges.add(new Nfa.Edge(exit, Nfa.EMPTY, entry));
    }
  }

  private void repeat(int from, int entry, Regex body, int exit, int to) {
    edges.add(new Nfa.Edge(from, Nfa.EMPTY, entry));
    connect(entry, body, exit);
    edges.add(new Nfa.Edge(exit, Nfa.EMPTY, to));
  }
}
