package dev.nerode.theory.unrestricted;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import java.util.LinkedHashSet;
import java.util.List;

/** A grammar whose rules may rewrite several symbols at once. */
public record UnrestrictedGrammar(Alphabet alphabet, Nonterminal start, List<Rule> rules)
    implements Machine {
  /** One production. */
  public record Rule(List<Symbol> left, List<Symbol> right) {
    public Rule {
      left = List.copyOf(left);
      right = List.copyOf(right);
    }
  }

  public UnrestrictedGrammar {
    rules = List.copyOf(new LinkedHashSet<>(rules));
  }

  /** The same rules, seen as rewriting rules. */
  public static UnrestrictedGrammar of(Grammar grammar) {
    return new UnrestrictedGrammar(
        grammar.alphabet(),
        grammar.start(),
        grammar.rules().stream()
            .map(rule -> new Rule(List.of(rule.left()), rule.right()))
            .toList());
  }

  /**
   * Searches for a derivation. A word is rejected only when every form that could lead to it has
   * been seen, which always comes to pass in a noncontracting grammar, given enough budget.
   */
  @Override
  public Outcome run(String word, Budget budget) {
    return budget
        .attempt(
            Long.MAX_VALUE, all -> Outcome.of(DerivationSearch.find(this, word, all).isPresent()))
        .orElse(Outcome.CUT_OFF);
  }
}
