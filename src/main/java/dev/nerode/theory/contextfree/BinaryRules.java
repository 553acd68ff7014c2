package dev.nerode.theory.contextfree;

import dev.nerode.theory.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * A grammar's productive rules with at most two symbols each. A longer right side becomes its first
 * symbol and a new symbol for its tail, which equal tails share. The old symbols keep their
 * numbers.
 */
final class BinaryRules {
  /**
   * Stands for a missing symbol, and derives the empty word alone. It is the last old symbol + 1.
   */
  final int blank;

  /** For each symbol, the first and the second symbol of each of its rules, in turn. */
  private final List<IntList> pairs = new ArrayList<>();

  private final IntList shortest = new IntList();

  BinaryRules(IndexedGrammar grammar, Budget budget) {
    for (int symbol = 0; symbol < grammar.symbols(); symbol++) {
      newSymbol(grammar.shortest(symbol));
    }
    blank = newSymbol(0);
    Map<List<Integer>, Integer> tails = new HashMap<>();
    for (int symbol = 0; symbol < blank; symbol++) {
      for (int rule : grammar.rulesOf(symbol)) {
        int[] right = grammar.right(rule);
        budget.spend(50L * right.length);
        int tail = right.length < 2 ? blank : right[right.length - 1];
        for (int at = right.length - 2; at > 0; at--) {
          tail = tails.computeIfAbsent(List.of(right[at], tail), this::newTail);
        }
        pairs.get(symbol).add(right.length == 0 ? blank : right[0]);
        pairs.get(symbol).add(tail);
      }
    }
  }

  private int newSymbol(int shortestLength) {
    pairs.add(new IntList());
    shortest.add(shortestLength);
    return pairs.size() - 1;
  }

  private int newTail(List<Integer> pair) {
    int symbol =
        newSymbol(Math.min(IndexedGrammar.HUGE, shortest(pair.get(0)) + shortest(pair.get(1))));
    pair.forEach(pairs.get(symbol)::add);
    return symbol;
  }

  int symbols() {
    return pairs.size();
  }

  int rulesOf(int symbol) {
    return pairs.get(symbol).size() / 2;
  }

  int first(int symbol, int rule) {
    return pairs.get(symbol).get(2 * rule);
  }

  int second(int symbol, int rule) {
    return pairs.get(symbol).get(2 * rule + 1);
  }

  int shortest(int symbol) {
    return shortest.get(symbol);
  }

  /**
   * For each symbol, the fewest terminals that stand around it in a derivation from the root, by
   * Dijkstra's method; {@link IndexedGrammar#HUGE} if it is in none.
   */
  int[] contexts(int root, Budget budget) {
    record Reached(int symbol, int context) {}
    int[] contexts = new int[symbols()];
    Arrays.fill(contexts, IndexedGrammar.HUGE);
    PriorityQueue<Reached> pending = new PriorityQueue<>(Comparator.comparingInt(Reached::context));
    pending.add(new Reached(root, 0));
    while (!pending.isEmpty()) {
      budget.spend(20);
      Reached next = pending.remove();
      int symbol = next.symbol();
      if (next.context() < contexts[symbol]) {
        contexts[symbol] = next.context();
        for (int rule = 0; rule < rulesOf(symbol); rule++) {
          pending.add(
              new Reached(first(symbol, rule), next.context() + shortest(second(symbol, rule))));
          pending.add(
              new Reached(second(symbol, rule), next.context() + shortest(first(symbol, rule))));
        }
      }
    }
    return contexts;
  }
}
