package dev.nerode.theory.contextfree;

import dev.nerode.theory.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The words of each length that each symbol of a grammar derives, filled in length by length, and
 * to a fixed point within a length. Ambiguity, left recursion and λ-cycles need no special case.
 *
 * <p>A symbol that always has c terminals around it lags c lengths behind the start symbol, since
 * its longer words are in no member yet.
 */
final class GrammarSlices {
  private final WordSets sets;
  private final Budget budget;
  private final BinaryRules rules;
  private final int[] lag;
  private final int[][] words;

  /** The symbols of each lag, the greatest lag first, so that shorter words are ready first. */
  private final Map<Integer, List<Integer>> groups = new TreeMap<>(Comparator.reverseOrder());

  private int stage;

  /** With {@code lagging}, only the start symbol is cheap to ask about. */
  GrammarSlices(IndexedGrammar grammar, boolean lagging, WordSets sets, Budget budget) {
    this.sets = sets;
    this.budget = budget;
    rules = new BinaryRules(grammar, budget);
    lag = lagging ? rules.contexts(grammar.start(), budget) : new int[rules.symbols()];
    words = new int[rules.symbols()][16];
    for (int symbol = rules.symbols() - 1; symbol >= 0; symbol--) {
      words[symbol][0] = rules.shortest(symbol) == 0 ? WordSets.EMPTY_WORD : WordSets.NOTHING;
      if (grammar.isTerminal(symbol)) {
        words[symbol][1] = sets.symbol(symbol);
      } else if (rules.rulesOf(symbol) > 0 && lag[symbol] < WordSets.LONGEST) {
        groups.computeIfAbsent(lag[symbol], unseen -> new ArrayList<>()).add(symbol);
      }
    }
  }

  /** The set of the symbol's words of that length. */
  int at(int symbol, int length) {
    while (stage < length + lag[symbol]) {
      groups.forEach((behind, group) -> fill(group, stage + 1 - behind));
      stage++;
    }
    return known(symbol, length);
  }

  private int known(int symbol, int length) {
    return length < words[symbol].length ? words[symbol][length] : WordSets.NOTHING;
  }

  private void fill(List<Integer> group, int length) {
    if (length < 1) {
      return;
    }
    for (int symbol : group) {
      if (length == words[symbol].length) {
        words[symbol] = Arrays.copyOf(words[symbol], 2 * length);
      }
      words[symbol][length] = properSplits(symbol, length);
    }
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int symbol : group) {
        changed |= absorbWholeWords(symbol, length);
      }
    }
  }

  /** The words to which both symbols of a rule give something. */
  private int properSplits(int symbol, int length) {
    int all = WordSets.NOTHING;
    for (int rule = 0; rule < rules.rulesOf(symbol); rule++) {
      int first = rules.first(symbol, rule);
      int second = rules.second(symbol, rule);
      int least = Math.max(Math.max(1, rules.shortest(first)), length - longest(second, length));
      int most = Math.min(longest(first, length), length - Math.max(1, rules.shortest(second)));
      budget.spend(3 + Math.max(0, most - least));
      for (int split = least; split <= most; split++) {
        all = sets.union(all, sets.concat(known(first, split), known(second, length - split)));
      }
    }
    return all;
  }

  private int longest(int symbol, int bound) {
    if (symbol == rules.blank) {
      return 0;
    }
    return symbol < sets.alphabet().size() ? 1 : bound;
  }

  /** Adds the words that one symbol of a rule gives while the other vanishes. */
  private boolean absorbWholeWords(int symbol, int length) {
    int before = words[symbol][length];
    int all = before;
    budget.spend(2 + 3L * rules.rulesOf(symbol));
    for (int rule = 0; rule < rules.rulesOf(symbol); rule++) {
      int first = rules.first(symbol, rule);
      int second = rules.second(symbol, rule);
      if (rules.shortest(second) == 0) {
        all = sets.union(all, known(first, length));
      }
      if (rules.shortest(first) == 0) {
        all = sets.union(all, known(second, length));
      }
    }
    words[symbol][length] = all;
    return all != before;
  }
}
