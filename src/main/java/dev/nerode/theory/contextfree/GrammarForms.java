package dev.nerode.theory.contextfree;

import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import dev.nerode.theory.contextfree.Symbol.Terminal;
import java.util.List;
import java.util.function.Predicate;

/**
 * Tests of a grammar's form. The normal forms allow one λ-rule: that of a start symbol that is on
 * no right side.
 */
public final class GrammarForms {
  private GrammarForms() {}

  /** Terminals, followed by at most one nonterminal. */
  public static boolean isRightLinear(Rule rule) {
    return rule.right().stream()
        .limit(Math.max(0, rule.right().size() - 1))
        .allMatch(Terminal.class::isInstance);
  }

  /** At most one nonterminal, followed by terminals. */
  public static boolean isLeftLinear(Rule rule) {
    return rule.right().stream().skip(1).allMatch(Terminal.class::isInstance);
  }

  public static boolean isRightLinear(Grammar grammar) {
    return grammar.rules().stream().allMatch(GrammarForms::isRightLinear);
  }

  public static boolean isLeftLinear(Grammar grammar) {
    return grammar.rules().stream().allMatch(GrammarForms::isLeftLinear);
  }

  /** One terminal, or two nonterminals. */
  public static boolean isChomsky(Rule rule) {
    List<Symbol> right = rule.right();
    return right.size() == 1
        ? right.get(0) instanceof Terminal
        : right.size() == 2 && right.stream().allMatch(Nonterminal.class::isInstance);
  }

  /** One terminal, followed by nonterminals. */
  public static boolean isGreibach(Rule rule) {
    return !rule.right().isEmpty()
        && rule.right().get(0) instanceof Terminal
        && rule.right().stream().skip(1).allMatch(Nonterminal.class::isInstance);
  }

  public static boolean isGreibach(Grammar grammar) {
    return offenders(grammar, GrammarForms::isGreibach).isEmpty();
  }

  /** Without λ-rules, unit rules and useless symbols. */
  public static boolean isClean(Grammar grammar, Budget budget) {
    return offenders(grammar, rule -> !rule.right().isEmpty() && !rule.isUnit()).isEmpty()
        && Cleaning.withoutUseless(grammar, budget).rules().size() == grammar.rules().size();
  }

  /** The rules that do not have that form, leaving aside the one λ-rule that is allowed. */
  public static List<Rule> offenders(Grammar grammar, Predicate<Rule> form) {
    boolean startRecurs =
        grammar.rules().stream().anyMatch(rule -> rule.right().contains(grammar.start()));
    Rule allowed = Rule.of(grammar.start());
    return grammar.rules().stream()
        .filter(rule -> !form.test(rule) && (startRecurs || !rule.equals(allowed)))
        .toList();
  }
}
