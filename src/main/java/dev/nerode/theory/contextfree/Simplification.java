package dev.nerode.theory.contextfree;

import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes a grammar smaller without changing its language. It may keep λ-rules and unit rules. */
public final class Simplification {
  private static final int LONGEST_INLINED = 12;

  private Simplification() {}

  /** Drops useless symbols, merges twins, and writes out nonterminals that only abbreviate. */
  public static Grammar simplify(Grammar grammar, Budget budget) {
    Grammar current = Cleaning.withoutUseless(grammar, budget);
    int before;
    do {
      before = current.rules().size();
      current = inlined(merged(current, budget), budget);
    } while (current.rules().size() < before);
    return current;
  }

  /** With one nonterminal for each class of {@link #twins}. */
  static Grammar merged(Grammar grammar, Budget budget) {
    Map<Nonterminal, Nonterminal> twins = twins(grammar, budget);
    Grammar merged = Grammars.renamed(grammar, symbol -> twins.getOrDefault(symbol, symbol));
    return merged.withRules(
        merged.rules().stream()
            .filter(rule -> !rule.right().equals(List.of(rule.left())))
            .toList());
  }

  /**
   * Maps each nonterminal to the first of its class, in the coarsest partition in which the members
   * of a class have the same rules up to that partition. They then derive the same words.
   */
  static Map<Nonterminal, Nonterminal> twins(Grammar grammar, Budget budget) {
    IndexedGrammar indexed = new IndexedGrammar(grammar, budget);
    int[] leader = new int[indexed.symbols()];
    Arrays.setAll(leader, symbol -> Math.min(symbol, indexed.start()));
    int[] previous;
    do {
      previous = leader.clone();
      Map<Set<List<Integer>>, Integer> leaders = new HashMap<>();
      for (int symbol = indexed.start(); symbol < leader.length; symbol++) {
        Integer first = leaders.putIfAbsent(signature(indexed, symbol, previous, budget), symbol);
        leader[symbol] = first == null ? symbol : first;
      }
    } while (!Arrays.equals(previous, leader));
    Map<Nonterminal, Nonterminal> twins = new HashMap<>();
    List<Nonterminal> names = indexed.nonterminals();
    for (int index = 0; index < names.size(); index++) {
      twins.put(names.get(index), names.get(leader[indexed.start() + index] - indexed.start()));
    }
    return twins;
  }

  private static Set<List<Integer>> signature(
      IndexedGrammar grammar, int symbol, int[] leader, Budget budget) {
    Set<List<Integer>> signature = new HashSet<>();
    budget.spend(30);
    for (int rule : grammar.rulesOf(symbol)) {
      budget.spend(30 + 10L * grammar.right(rule).length);
      List<Integer> right = new ArrayList<>();
      for (int part : grammar.right(rule)) {
        right.add(leader[part]);
      }
      signature.add(right);
    }
    return signature;
  }

  private static Grammar inlined(Grammar grammar, Budget budget) {
    List<Rule> rules = grammar.rules();
    Nonterminal start = grammar.start();
    for (Nonterminal symbol : grammar.nonterminals()) {
      budget.spend(10L * rules.size());
      List<Rule> own = rules.stream().filter(rule -> rule.left().equals(symbol)).toList();
      List<Rule> users = rules.stream().filter(rule -> rule.right().contains(symbol)).toList();
      if (symbol.equals(start)) {
        if (own.size() == 1 && users.isEmpty() && own.get(0).isUnit()) {
          start = (Nonterminal) own.get(0).right().get(0);
          rules = substituted(rules, symbol, own);
        }
      } else if (onlyAbbreviates(symbol, own, users)) {
        rules = substituted(rules, symbol, own);
      }
    }
    return new Grammar(grammar.alphabet(), start, List.of()).withRules(rules);
  }

  /** Whether it has one short rule, or is used once only, so that writing it out saves a rule. */
  private static boolean onlyAbbreviates(Nonterminal symbol, List<Rule> own, List<Rule> users) {
    if (own.isEmpty() || users.stream().anyMatch(rule -> rule.left().equals(symbol))) {
      return false;
    }
    int extra = own.stream().mapToInt(rule -> rule.right().size() - 1).max().orElse(0);
    boolean staysShort =
        users.stream()
            .allMatch(
                rule ->
                    extra <= 0
                        || rule.right().size() + extra * Collections.frequency(rule.right(), symbol)
                            <= LONGEST_INLINED);
    return staysShort
        && (own.size() == 1
            || (users.size() == 1 && Collections.frequency(users.get(0).right(), symbol) == 1));
  }

  private static List<Rule> substituted(List<Rule> rules, Nonterminal symbol, List<Rule> own) {
    Set<Rule> result = new LinkedHashSet<>();
    for (Rule rule : rules) {
      if (rule.right().contains(symbol)) {
        for (Rule choice : own) {
          Rule changed = rule;
          while (changed.right().contains(symbol)) {
            changed = changed.replacing(changed.right().indexOf(symbol), choice.right());
          }
          result.add(changed);
        }
      } else if (!rule.left().equals(symbol)) {
        result.add(rule);
      }
    }
    return List.copyOf(result);
  }
}
