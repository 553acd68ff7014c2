package dev.nerode.theory.unrestricted;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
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

  @Override
  public Outcome run(String word, Budget budget) {
    throw new UnsupportedOperationException("PENDING grammarkinds");
  }
}
