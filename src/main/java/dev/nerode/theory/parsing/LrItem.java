package dev.nerode.theory.parsing;

import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.Symbol;
import java.util.Optional;

/** A rule, how much of its right side has been seen, and the lookahead on which to reduce by it. */
public record LrItem(Rule rule, int dot, String lookahead) {
  /** The symbol after the dot; empty if the item is complete. */
  public Optional<Symbol> next() {
    return dot < rule.right().size() ? Optional.of(rule.right().get(dot)) : Optional.empty();
  }

  public boolean hasCoreOf(LrItem other) {
    return dot == other.dot && rule.equals(other.rule);
  }
}
