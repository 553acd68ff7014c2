package dev.nerode.theory.described;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import dev.nerode.theory.described.Condition.Atom;
import dev.nerode.theory.described.Condition.Comparison;
import dev.nerode.theory.described.Tracker.Mark;
import dev.nerode.theory.regular.Nfa;
import java.util.ArrayList;
import java.util.List;

/**
 * A grammar for properties that need finite memory and one counter. The automaton's edges weigh -1,
 * 0 or 1. A path of weight zero splits at its first return to zero, and a path of some sign at its
 * last visit there. O(e²·n) rules for e edges and n states.
 */
final class CounterGrammar {
  private record Edge(int from, String symbol, int weight, int to) {}

  private final List<Edge> edges = new ArrayList<>();
  private final GrammarParts parts;
  private final Budget budget;
  private int states;

  private CounterGrammar(Alphabet alphabet, Budget budget) {
    this.parts = new GrammarParts(alphabet, budget);
    this.budget = budget;
  }

  static Grammar of(PropertyLanguage language, Comparison counted, Budget budget) {
    Linear sum = Tracker.sumOf(counted);
    List<Atom> atoms = language.condition().atoms();
    int slot = atoms.indexOf(counted);
    List<Tracker> trackers = new ArrayList<>(Product.of(atoms).trackers());
    trackers.set(slot, new Tracker(new Mark("", 0), Tracker.counting(sum, any -> 0), any -> true));
    Product product = new Product(atoms, trackers);
    Exploration.Found<List<Mark>> found = product.explore(language.alphabet(), any -> true, budget);

    CounterGrammar grammar = new CounterGrammar(language.alphabet(), budget);
    grammar.states = found.dfa().size();
    for (Nfa.Edge edge : found.dfa().toNfa().edges()) {
      Mark before = found.situations().get(edge.from()).get(slot);
      long weight = Tracker.counting(sum, same -> same).apply(before, edge.symbol()).number();
      grammar.connect(edge.from(), String.valueOf(edge.symbol()), weight, edge.to());
    }
    int start = sum.constant() == 0 ? 0 : grammar.states++;
    if (start != 0) {
      grammar.connect(start, "", sum.constant(), 0);
    }
    for (int end = 0; end < found.dfa().size(); end++) {
      List<Mark> marks = found.situations().get(end);
      for (int sign = -1; sign <= 1; sign++) {
        boolean compares = counted.relation().holdsForSign(sign);
        if (language
            .condition()
            .holds(atom -> atom.equals(counted) ? compares : product.holds(atom, marks))) {
          grammar.parts.add(GrammarParts.START, path(start, sign, end));
        }
      }
    }
    return grammar.withAllPaths();
  }

  /** Joins two states by a chain of edges of weight at most 1. */
  private void connect(int from, String symbol, long weight, int to) {
    budget.spend(100 * (1 + Math.abs(weight)));
    int at = from;
    String unread = symbol;
    for (long left = Math.abs(weight); left > 1; left--) {
      edges.add(new Edge(at, unread, Long.signum(weight), states));
      at = states++;
      unread = "";
    }
    edges.add(new Edge(at, unread, Long.signum(weight), to));
  }

  private Grammar withAllPaths() {
    for (int end = 0; end < states; end++) {
      for (Edge edge : edges) {
        addRulesThrough(edge, end);
      }
      parts.add(path(end, 0, end));
    }
    return parts.build();
  }

  private void addRulesThrough(Edge edge, int end) {
    if (edge.weight() == 0) {
      parts.add(path(edge.from(), 0, end), edge.symbol(), path(edge.to(), 0, end));
      return;
    }
    for (Edge back : edges) {
      if (back.weight() == -edge.weight()) {
        parts.add(
            path(edge.from(), 0, end),
            edge.symbol(),
            path(edge.to(), 0, back.from()),
            back.symbol(),
            path(back.to(), 0, end));
      }
    }
    for (int from = 0; from < states; from++) {
      for (int rest : List.of(0, edge.weight())) {
        parts.add(
            path(from, edge.weight(), end),
            path(from, 0, edge.from()),
            edge.symbol(),
            path(edge.to(), rest, end));
      }
    }
  }

  /** The words along the paths between two states whose weight has that sign. */
  private static Nonterminal path(int from, int sign, int to) {
    return new Nonterminal(from + " " + sign + " " + to);
  }
}
