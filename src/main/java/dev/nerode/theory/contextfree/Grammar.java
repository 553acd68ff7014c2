package dev.nerode.theory.contextfree;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A context-free grammar. A nonterminal may have no rule, and then derives nothing. */
public record Grammar(Alphabet alphabet, Nonterminal start, List<Rule> rules) implements Machine {
  /** One production; an empty right side is the empty word. */
  public record Rule(Nonterminal left, List<Symbol> right) {
    public Rule {
      right = List.copyOf(right);
    }
  }

  public Grammar {
    rules = List.copyOf(new LinkedHashSet<>(rules));
  }

  /** Every nonterminal, in order of first appearance, from the start symbol on. */
  public List<Nonterminal> nonterminals() {
    Set<Nonterminal> seen = new LinkedHashSet<>(List.of(start));
    for (Rule rule : rules) {
      seen.add(rule.left());
      for (Symbol symbol : rule.right()) {
        if (symbol instanceof Nonterminal nonterminal) {
          seen.add(nonterminal);
        }
      }
    }
    return List.copyOf(seen);
  }

  public List<Rule> rulesOf(Nonterminal left) {
    return rules.stream().filter(rule -> rule.left().equals(left)).toList();
  }

  @Override
  public Outcome run(String word, Budget budget) {
    throw new UnsupportedOperationException("PENDING contextfree");
  }
}
