package dev.nerode.theory.contextfree;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import dev.nerode.theory.contextfree.Symbol.Terminal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A grammar in ints, for inner loops. The terminals come first, numbered as in the alphabet. Rules
 * keep their positions. It knows the length of each symbol's shortest word.
 */
final class IndexedGrammar {
  /** The shortest length of a symbol that derives no word. */
  static final int NEVER = Integer.MAX_VALUE;

  /** Greater lengths are all counted as this one, so that sums of them stay in range. */
  static final int HUGE = 1 << 28;

  private final Alphabet alphabet;
  private final List<Nonterminal> nonterminals;
  private final int[] left;
  private final int[][] right;
  private final int[][] rulesOf;
  private final int[] shortest;
  private final int[] shortestRule;

  IndexedGrammar(Grammar grammar, Budget budget) {
    this(grammar, grammar.alphabet(), budget);
  }

  /** Numbers the terminals by an alphabet that holds the grammar's own. */
  IndexedGrammar(Grammar grammar, Alphabet alphabet, Budget budget) {
    this.alphabet = alphabet;
    Map<Nonterminal, Integer> numbers = new LinkedHashMap<>();
    numbers.put(grammar.start(), alphabet.size());
    left = new int[grammar.rules().size()];
    right = new int[left.length][];
    for (int index = 0; index < left.length; index++) {
      Rule rule = grammar.rules().get(index);
      budget.spend(10 + 5L * rule.right().size());
      left[index] = number(rule.left(), numbers);
      right[index] = new int[rule.right().size()];
      for (int at = 0; at < right[index].length; at++) {
        right[index][at] = number(rule.right().get(at), numbers);
      }
    }
    nonterminals = List.copyOf(numbers.keySet());
    shortest = new int[alphabet.size() + numbers.size()];
    shortestRule = new int[shortest.length];
    Arrays.fill(shortest, NEVER);
    Arrays.fill(shortest, 0, alphabet.size(), 1);
    findShortest(budget);
    rulesOf = groupProductiveRules();
  }

  private int number(Symbol symbol, Map<Nonterminal, Integer> numbers) {
    if (symbol instanceof Terminal terminal && alphabet.contains(terminal.symbol())) {
      return alphabet.indexOf(terminal.symbol());
    }
    // A terminal outside the alphabet is in no word, like a nameless nonterminal without rules.
    Nonterminal key = symbol instanceof Nonterminal named ? named : new Nonterminal("");
    return numbers.computeIfAbsent(key, unseen -> alphabet.size() + numbers.size());
  }

  private void findShortest(Budget budget) {
    boolean changed = true;
    for (int pass = 0; changed; pass++) {
      changed = false;
      for (int step = 0; step < left.length; step++) {
        int rule = pass % 2 == 0 ? left.length - 1 - step : step;
        budget.spend(1 + right[rule].length);
        int length = shortestOf(right[rule]);
        if (length < shortest[left[rule]]) {
          shortest[left[rule]] = length;
          shortestRule[left[rule]] = rule;
          changed = true;
        }
      }
    }
  }

  private int[][] groupProductiveRules() {
    int[] counts = new int[symbols()];
    for (int rule = 0; rule < left.length; rule++) {
      counts[left[rule]] += isProductive(rule) ? 1 : 0;
    }
    int[][] groups = new int[symbols()][];
    Arrays.setAll(groups, symbol -> new int[counts[symbol]]);
    for (int rule = left.length - 1; rule >= 0; rule--) {
      if (isProductive(rule)) {
        groups[left[rule]][--counts[left[rule]]] = rule;
      }
    }
    return groups;
  }

  Alphabet alphabet() {
    return alphabet;
  }

  int symbols() {
    return shortest.length;
  }

  int start() {
    return alphabet.size();
  }

  boolean isTerminal(int symbol) {
    return symbol < alphabet.size();
  }

  /** The nonterminals, of which the first has the number {@link #start}. */
  List<Nonterminal> nonterminals() {
    return nonterminals;
  }

  int rules() {
    return left.length;
  }

  int left(int rule) {
    return left[rule];
  }

  int[] right(int rule) {
    return right[rule];
  }

  /** The symbol's rules, without those that derive no word. */
  int[] rulesOf(int symbol) {
    return rulesOf[symbol];
  }

  boolean isProductive(int rule) {
    return shortestOf(right[rule]) != NEVER;
  }

  int shortest(int symbol) {
    return shortest[symbol];
  }

  /** The rule that begins a shortest derivation. Following these always ends. */
  int shortestRule(int symbol) {
    return shortestRule[symbol];
  }

  int shortestOf(int[] form) {
    int sum = 0;
    for (int symbol : form) {
      if (shortest[symbol] == NEVER) {
        return NEVER;
      }
      sum = Math.min(HUGE, sum + shortest[symbol]);
    }
    return sum;
  }
}
