package dev.nerode.theory.contextfree;

import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.contextfree.Grammar.Rule;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Decides membership in one context-free language, prepared once for many words. */
public final class Recognizer {
  private final Grammar grammar;
  private final IndexedGrammar indexed;

  private Recognizer(Grammar grammar, Budget budget) {
    this.grammar = grammar;
    this.indexed = new IndexedGrammar(grammar, budget);
  }

  public static Recognizer of(Grammar grammar, Budget budget) {
    return new Recognizer(grammar, budget);
  }

  public static Recognizer of(Pda pda, Budget budget) {
    return of(PdaToGrammar.convert(pda, budget), budget);
  }

  /** Runs many words on any machine, and prepares a grammar or a PDA for that only once. */
  public static BiFunction<String, Budget, Outcome> runnerOf(Machine machine, Budget budget) {
    Machine language = machine instanceof Pda pda ? PdaToGrammar.convert(pda, budget) : machine;
    if (!(language instanceof Grammar grammar)) {
      return machine::run;
    }
    Recognizer recognizer = of(grammar, budget);
    return (word, part) -> Outcome.of(recognizer.accepts(word, part));
  }

  public boolean accepts(String word, Budget budget) {
    return new EarleyChart(indexed, word, budget).accepted();
  }

  /** The length of the word's longest prefix with which some member begins; 0 if there is none. */
  public int viablePrefix(String word, Budget budget) {
    return new EarleyChart(indexed, word, budget).viablePrefix();
  }

  /** The rules of one leftmost derivation of the word, in order; empty if it is no member. */
  public Optional<List<Rule>> leftmostRules(String word, Budget budget) {
    EarleyChart chart = new EarleyChart(indexed, word, budget);
    return chart.accepted()
        ? Optional.of(chart.leftmostRules().stream().map(grammar.rules()::get).toList())
        : Optional.empty();
  }
}
