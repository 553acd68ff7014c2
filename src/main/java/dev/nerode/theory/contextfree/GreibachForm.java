package dev.nerode.theory.contextfree;

import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Greibach normal form (1965) by the classroom method: order the nonterminals, remove left
 * recursion, and substitute back. The result can be exponentially large.
 */
public final class GreibachForm {
  private GreibachForm() {}

  public static Grammar convert(Grammar grammar, Budget budget) {
    Grammar unrolled = withoutLeftRecursion(Cleaning.clean(grammar, budget), budget);
    return ChomskyForm.withTerminalsNamed(withLeadingTerminals(unrolled, budget), 1);
  }

  /** For a clean grammar. Substitutes only where that uncovers a left recursion. */
  public static Grammar withoutLeftRecursion(Grammar clean, Budget budget) {
    FreshNames fresh = new FreshNames(clean);
    Map<Nonterminal, List<Rule>> rules = clean.rulesByLeft();
    Set<Nonterminal> done = new HashSet<>();
    for (Nonterminal left : List.copyOf(rules.keySet())) {
      Predicate<Nonterminal> leadsBack =
          head ->
              done.contains(head)
                  && Cleaning.reach(head, rules, GreibachForm::head, budget).contains(left);
      List<Rule> own = expanded(rules.getOrDefault(left, List.of()), rules, leadsBack, budget);
      List<Rule> loops = own.stream().filter(rule -> head(rule).contains(left)).toList();
      List<Rule> exits = own.stream().filter(rule -> !head(rule).contains(left)).toList();
      if (loops.isEmpty()) {
        rules.put(left, own);
      } else {
        Nonterminal tail =
            fresh.like(left.name().matches("\\w+") ? left.name() + "'" : left.name());
        rules.put(left, withAndWithout(exits, tail));
        rules.put(
            tail,
            withAndWithout(
                loops.stream()
                    .map(loop -> new Rule(tail, loop.replacing(0, List.of()).right()))
                    .toList(),
                tail));
      }
      done.add(left);
    }
    return Cleaning.withoutUseless(
        clean.withRules(rules.values().stream().flatMap(List::stream).toList()), budget);
  }

  /** For a grammar without left recursion: substitutes until a terminal begins each right side. */
  public static Grammar withLeadingTerminals(Grammar grammar, Budget budget) {
    return Cleaning.withoutUseless(
        grammar.withRules(expanded(grammar.rules(), grammar.rulesByLeft(), head -> true, budget)),
        budget);
  }

  private static List<Rule> expanded(
      List<Rule> some,
      Map<Nonterminal, List<Rule>> rules,
      Predicate<Nonterminal> expands,
      Budget budget) {
    Set<Rule> result = new LinkedHashSet<>();
    Deque<Rule> pending = new ArrayDeque<>(some);
    while (!pending.isEmpty()) {
      Rule rule = pending.pop();
      budget.spend(200 + 30L * rule.right().size());
      if (!rule.right().isEmpty()
          && rule.right().get(0) instanceof Nonterminal head
          && expands.test(head)) {
        List<Rule> choices = rules.getOrDefault(head, List.of());
        for (int choice = choices.size() - 1; choice >= 0; choice--) {
          pending.push(rule.replacing(0, choices.get(choice).right()));
        }
      } else {
        result.add(rule);
      }
    }
    return List.copyOf(result);
  }

  private static List<Symbol> head(Rule rule) {
    return rule.right().subList(0, Math.min(1, rule.right().size()));
  }

  private static List<Rule> withAndWithout(List<Rule> rules, Nonterminal tail) {
    List<Rule> both = new ArrayList<>(rules);
    for (Rule rule : rules) {
      both.add(
          new Rule(rule.left(), Stream.concat(rule.right().stream(), Stream.of(tail)).toList()));
    }
    return both;
  }
}
