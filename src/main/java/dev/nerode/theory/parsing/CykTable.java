package dev.nerode.theory.parsing;

import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.Grammars;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Which nonterminals derive each part of a word, for a grammar in Chomsky normal form (Cocke,
 * Younger and Kasami, 1965–70). Cubic in the word's length.
 */
public final class CykTable {
  /** A part of the word; the first symbol is at 0. */
  public record Span(int from, int length) {
    public Span head(int cut) {
      return new Span(from, cut);
    }

    public Span tail(int cut) {
      return new Span(from + cut, length - cut);
    }

    public String of(String word) {
      return word.substring(from, from + length);
    }
  }

  /** A rule that fits a span which is cut after that many symbols; 0 for a terminal's rule. */
  public record Reason(Rule rule, int cut) {}

  private final Grammar grammar;
  private final String word;
  private final Map<Span, Set<Nonterminal>> cells = new LinkedHashMap<>();

  public CykTable(Grammar grammar, String word, Budget budget) {
    this.grammar = grammar;
    this.word = word;
    for (int length = 1; length <= word.length(); length++) {
      for (int from = 0; from + length <= word.length(); from++) {
        budget.spend(10L * length * grammar.size());
        Span span = new Span(from, length);
        cells.put(span, filledFrom(span, this::cell));
      }
    }
  }

  /** In the order of filling: shorter first, then from the left. */
  public List<Span> spans() {
    return List.copyOf(cells.keySet());
  }

  public Set<Nonterminal> cell(Span span) {
    return cells.getOrDefault(span, Set.of());
  }

  /** The word must not be empty. */
  public boolean accepts() {
    return cell(new Span(0, word.length())).contains(grammar.start());
  }

  /** What a cell comes to if the shorter ones are these, right or wrong. */
  public Set<Nonterminal> filledFrom(Span span, Function<Span, Set<Nonterminal>> shorter) {
    Set<Nonterminal> found = new LinkedHashSet<>();
    reasons(span, shorter).forEach(reason -> found.add(reason.rule().left()));
    return Collections.unmodifiableSet(found);
  }

  public List<Reason> reasons(Span span, Function<Span, Set<Nonterminal>> shorter) {
    List<Reason> reasons = new ArrayList<>();
    for (Rule rule : grammar.rules()) {
      List<Symbol> right = rule.right();
      if (span.length() == 1 && right.equals(Grammars.terminals(span.of(word)))) {
        reasons.add(new Reason(rule, 0));
      }
      for (int cut = 1; cut < span.length() && right.size() == 2; cut++) {
        if (shorter.apply(span.head(cut)).contains(right.get(0))
            && shorter.apply(span.tail(cut)).contains(right.get(1))) {
          reasons.add(new Reason(rule, cut));
        }
      }
    }
    return reasons;
  }
}
