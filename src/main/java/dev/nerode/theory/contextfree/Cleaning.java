package dev.nerode.theory.contextfree;

import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Removes λ-rules, unit rules and useless symbols (Bar-Hillel, Perles and Shamir, 1961). Each step
 * keeps the language, the empty word included. Removing λ-rules is exponential in a rule's length.
 */
public final class Cleaning {
  private static final int PER_SYMBOL = 30;

  private Cleaning() {}

  /** All three steps, in the order in which none undoes another. */
  public static Grammar clean(Grammar grammar, Budget budget) {
    return withoutUseless(withoutUnitRules(withoutEmptyRules(grammar, budget), budget), budget);
  }

  /** The nonterminals that derive the empty word. */
  public static Set<Nonterminal> nullable(Grammar grammar, Budget budget) {
    return withShortestBelow(1, grammar, budget);
  }

  /** The nonterminals that derive some word. */
  public static Set<Nonterminal> generating(Grammar grammar, Budget budget) {
    return withShortestBelow(IndexedGrammar.NEVER, grammar, budget);
  }

  /** The nonterminals that occur in some sentential form. */
  public static Set<Nonterminal> reachable(Grammar grammar, Budget budget) {
    return reach(grammar.start(), grammar.rulesByLeft(), Rule::right, budget);
  }

  /** For each nonterminal with rules, those that it derives by unit rules alone, itself first. */
  public static Map<Nonterminal, Set<Nonterminal>> unitClosures(Grammar grammar, Budget budget) {
    Map<Nonterminal, List<Rule>> rules = grammar.rulesByLeft();
    Map<Nonterminal, Set<Nonterminal>> closures = new LinkedHashMap<>();
    for (Nonterminal left : rules.keySet()) {
      closures.put(
          left, reach(left, rules, rule -> rule.isUnit() ? rule.right() : List.of(), budget));
    }
    return closures;
  }

  /** Without the rules that mention a nonterminal that derives no word. */
  public static Grammar withoutBarren(Grammar grammar, Budget budget) {
    IndexedGrammar indexed = new IndexedGrammar(grammar, budget);
    budget.spend((long) PER_SYMBOL * grammar.size());
    return grammar.withRules(
        IntStream.range(0, indexed.rules())
            .filter(indexed::isProductive)
            .mapToObj(grammar.rules()::get)
            .toList());
  }

  public static Grammar withoutUseless(Grammar grammar, Budget budget) {
    Grammar productive = withoutBarren(grammar, budget);
    Set<Nonterminal> reachable = reachable(productive, budget);
    return productive.withRules(
        productive.rules().stream().filter(rule -> reachable.contains(rule.left())).toList());
  }

  /**
   * Without λ-rules, but for one of the start symbol if the empty word is a member. The start
   * symbol is then on no right side, for which it may be a new one.
   */
  public static Grammar withoutEmptyRules(Grammar grammar, Budget budget) {
    Set<Nonterminal> nullable = nullable(grammar, budget);
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : grammar.rules()) {
      rules.addAll(omissions(rule, nullable, budget));
    }
    rules.removeIf(rule -> rule.right().isEmpty() || rule.right().equals(List.of(rule.left())));
    Nonterminal start = grammar.start();
    if (nullable.contains(start)) {
      if (rules.stream().anyMatch(rule -> rule.right().contains(grammar.start()))) {
        start = new FreshNames(grammar).like(start.name().equals("S") ? "S'" : "S");
        rules.add(Rule.of(start, grammar.start()));
      }
      rules.add(Rule.of(start));
    }
    return new Grammar(grammar.alphabet(), start, List.of()).withRules(rules);
  }

  public static Grammar withoutUnitRules(Grammar grammar, Budget budget) {
    Map<Nonterminal, List<Rule>> rulesOf = grammar.rulesByLeft();
    List<Rule> rules = new ArrayList<>();
    unitClosures(grammar, budget)
        .forEach(
            (left, closure) -> {
              for (Nonterminal member : closure) {
                for (Rule rule : rulesOf.getOrDefault(member, List.of())) {
                  budget.spend(PER_SYMBOL * (3L + rule.right().size()));
                  if (!rule.isUnit()) {
                    rules.add(new Rule(left, rule.right()));
                  }
                }
              }
            });
    return grammar.withRules(rules);
  }

  /** The rule with every choice of its nullable symbols left out. */
  private static Set<Rule> omissions(Rule rule, Set<Nonterminal> nullable, Budget budget) {
    Set<Rule> variants = new LinkedHashSet<>(List.of(rule));
    for (int at = rule.right().size() - 1; at >= 0; at--) {
      if (rule.right().get(at) instanceof Nonterminal symbol && nullable.contains(symbol)) {
        budget.spend(PER_SYMBOL * (3L + rule.right().size()) * variants.size());
        for (Rule variant : List.copyOf(variants)) {
          variants.add(variant.replacing(at, List.of()));
        }
      }
    }
    return variants;
  }

  private static Set<Nonterminal> withShortestBelow(int bound, Grammar grammar, Budget budget) {
    IndexedGrammar indexed = new IndexedGrammar(grammar, budget);
    Set<Nonterminal> found = new LinkedHashSet<>();
    for (int symbol = indexed.start(); symbol < indexed.symbols(); symbol++) {
      if (indexed.shortest(symbol) < bound) {
        found.add(indexed.nonterminals().get(symbol - indexed.start()));
      }
    }
    return found;
  }

  /** The root, and all that is found by following some of the symbols of each rule. */
  static Set<Nonterminal> reach(
      Nonterminal root,
      Map<Nonterminal, List<Rule>> rules,
      Function<Rule, List<Symbol>> followed,
      Budget budget) {
    Set<Nonterminal> reached = new LinkedHashSet<>(List.of(root));
    Deque<Nonterminal> pending = new ArrayDeque<>(reached);
    while (!pending.isEmpty()) {
      for (Rule rule : rules.getOrDefault(pending.remove(), List.of())) {
        budget.spend(10 + 10L * rule.right().size());
        for (Symbol symbol : followed.apply(rule)) {
          if (symbol instanceof Nonterminal next && reached.add(next)) {
            pending.add(next);
          }
        }
      }
    }
    return reached;
  }
}
