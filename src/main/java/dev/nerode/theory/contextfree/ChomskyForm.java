package dev.nerode.theory.contextfree;

import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import dev.nerode.theory.contextfree.Symbol.Terminal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Chomsky normal form (1959). Linear in the size of the clean grammar. */
public final class ChomskyForm {
  private ChomskyForm() {}

  public static Grammar convert(Grammar grammar, Budget budget) {
    return withShortRules(withTerminalsNamed(Cleaning.clean(grammar, budget), 0), budget);
  }

  /**
   * Puts a nonterminal in place of each terminal from that position on, in right sides of two or
   * more symbols. A nonterminal that derives just that terminal is used where there is one.
   */
  public static Grammar withTerminalsNamed(Grammar grammar, int from) {
    FreshNames fresh = new FreshNames(grammar);
    Map<List<Symbol>, Nonterminal> names = soleRules(grammar);
    List<Rule> rules = new ArrayList<>();
    List<Rule> added = new ArrayList<>();
    for (Rule rule : grammar.rules()) {
      List<Symbol> right = new ArrayList<>(rule.right());
      for (int at = from; right.size() > 1 && at < right.size(); at++) {
        if (right.get(at) instanceof Terminal terminal) {
          Nonterminal name =
              names.computeIfAbsent(List.of(terminal), unnamed -> nameFor(terminal, fresh));
          added.add(Rule.of(name, terminal));
          right.set(at, name);
        }
      }
      rules.add(new Rule(rule.left(), right));
    }
    rules.addAll(added);
    return grammar.withRules(rules);
  }

  /** Splits right sides of three or more symbols. Equal tails share one nonterminal. */
  public static Grammar withShortRules(Grammar grammar, Budget budget) {
    FreshNames fresh = new FreshNames(grammar);
    Map<List<Symbol>, Nonterminal> names = soleRules(grammar);
    List<Rule> rules = new ArrayList<>(grammar.rules());
    for (int next = 0; next < rules.size(); next++) {
      Rule rule = rules.get(next);
      budget.spend(100 + 10L * rule.right().size());
      if (rule.right().size() > 2) {
        List<Symbol> tail = rule.right().subList(1, rule.right().size());
        Nonterminal name = names.get(tail);
        if (name == null) {
          name = fresh.next();
          names.put(tail, name);
          rules.add(new Rule(name, tail));
        }
        rules.set(next, Rule.of(rule.left(), rule.right().get(0), name));
      }
    }
    return grammar.withRules(rules);
  }

  private static Nonterminal nameFor(Terminal terminal, FreshNames fresh) {
    boolean letter = terminal.symbol() >= 'a' && terminal.symbol() <= 'z';
    return letter ? fresh.like(terminal.name().toUpperCase(Locale.ROOT)) : fresh.next();
  }

  /** The nonterminals that have one rule, by its right side. */
  private static Map<List<Symbol>, Nonterminal> soleRules(Grammar grammar) {
    Map<List<Symbol>, Nonterminal> names = new HashMap<>();
    grammar
        .rulesByLeft()
        .forEach(
            (left, rules) -> {
              if (rules.size() == 1) {
                names.putIfAbsent(rules.get(0).right(), left);
              }
            });
    return names;
  }
}
