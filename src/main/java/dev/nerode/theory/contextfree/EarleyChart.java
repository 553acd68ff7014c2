package dev.nerode.theory.contextfree;

import dev.nerode.theory.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Earley's chart (1970) for one word, stepping over nullable symbols as Aycock and Horspool do
 * (2002). Any grammar will do. Cubic in the word's length at worst, quadratic without ambiguity.
 */
final class EarleyChart {
  private static final int NONE = -1;

  // An item is a run of ints: its rule, its dot, where it began, the item that it advanced from,
  // the finished item that it stepped over, and the next item of its set that awaits that symbol.
  private static final int DOT = 1;
  private static final int ORIGIN = 2;
  private static final int BEFORE = 3;
  private static final int CHILD = 4;
  private static final int NEXT_WAITING = 5;
  private static final int WIDTH = 6;

  private final IndexedGrammar grammar;
  private final Budget budget;
  private final IntList items = new IntList();
  private final int[][] waiting;
  private int[] seen = new int[32];
  private int setStart;
  private int position;
  private int success = NONE;

  EarleyChart(IndexedGrammar grammar, String word, Budget budget) {
    this.grammar = grammar;
    this.budget = budget;
    budget.spend(20 + word.length());
    waiting = new int[word.length() + 1][];
    Arrays.fill(seen, NONE);
    predict(grammar.start());
    close();
    while (position < word.length() && scan(grammar.alphabet().indexOf(word.charAt(position)))) {
      close();
    }
    if (position < word.length()) {
      success = NONE;
    }
  }

  boolean accepted() {
    return success != NONE;
  }

  /** The length of the word's longest prefix with which some member begins. */
  int viablePrefix() {
    return position;
  }

  /** The rules of a leftmost derivation of the accepted word, in order. */
  List<Integer> leftmostRules() {
    List<Integer> rules = new ArrayList<>();
    IntList pending = new IntList(); // finished items, or the complement of a symbol that vanishes
    pending.add(success);
    while (pending.size() > 0) {
      int next = pending.removeLast();
      int rule = next < 0 ? grammar.shortestRule(~next) : items.get(next);
      int[] right = grammar.right(rule);
      budget.spend(20 + right.length);
      rules.add(rule);
      for (int at = right.length - 1; at >= 0; at--) {
        int child = next < 0 ? NONE : items.get(next + CHILD);
        if (!grammar.isTerminal(right[at])) {
          pending.add(child == NONE ? ~right[at] : child);
        }
        next = next < 0 ? next : items.get(next + BEFORE);
      }
    }
    return rules;
  }

  private boolean scan(int terminal) {
    if (terminal < 0 || waiting[position][terminal] == NONE) {
      return false;
    }
    setStart = items.size();
    success = NONE;
    advanceAll(waiting[position++][terminal], NONE);
    return true;
  }

  private void close() {
    budget.spend(5 + grammar.symbols());
    int[] awaited = new int[grammar.symbols()];
    Arrays.fill(awaited, NONE);
    waiting[position] = awaited;
    for (int item = setStart; item < items.size(); item += WIDTH) {
      int[] right = grammar.right(items.get(item));
      int dot = items.get(item + DOT);
      if (dot == right.length) {
        complete(item);
        continue;
      }
      int symbol = right[dot];
      items.set(item + NEXT_WAITING, awaited[symbol]);
      if (awaited[symbol] == NONE) {
        predict(symbol);
      }
      awaited[symbol] = item;
      if (grammar.shortest(symbol) == 0) {
        add(items.get(item), dot + 1, items.get(item + ORIGIN), item, NONE);
      }
    }
  }

  private void predict(int symbol) {
    for (int rule : grammar.rulesOf(symbol)) {
      add(rule, 0, position, NONE, NONE);
    }
  }

  private void complete(int item) {
    int symbol = grammar.left(items.get(item));
    int origin = items.get(item + ORIGIN);
    if (symbol == grammar.start() && origin == 0 && success == NONE) {
      success = item;
    }
    if (origin < position) {
      advanceAll(waiting[origin][symbol], item);
    }
  }

  private void advanceAll(int first, int child) {
    for (int item = first; item != NONE; item = items.get(item + NEXT_WAITING)) {
      add(items.get(item), items.get(item + DOT) + 1, items.get(item + ORIGIN), item, child);
    }
  }

  private void add(int rule, int dot, int origin, int before, int child) {
    budget.spend(2);
    int slot = slotOf(rule, dot, origin);
    if (seen[slot] >= setStart) {
      return;
    }
    budget.spend(20);
    seen[slot] = items.size();
    items.add(rule);
    items.add(dot);
    items.add(origin);
    items.add(before);
    items.add(child);
    items.add(NONE);
    if (2 * (items.size() - setStart) > WIDTH * seen.length) {
      seen = new int[4 * seen.length];
      Arrays.fill(seen, NONE);
      for (int item = setStart; item < items.size(); item += WIDTH) {
        seen[slotOf(items.get(item), items.get(item + DOT), items.get(item + ORIGIN))] = item;
      }
    }
  }

  /** Open addressing, in which the items of earlier sets count as free slots. */
  private int slotOf(int rule, int dot, int origin) {
    int slot = (((rule * 31 + dot) * 8191 + origin) * 0x9E3779B9) >>> 8;
    while (true) {
      slot &= seen.length - 1;
      int item = seen[slot];
      if (item < setStart
          || (items.get(item + ORIGIN) == origin
              && items.get(item) == rule
              && items.get(item + DOT) == dot)) {
        return slot;
      }
      slot++;
    }
  }
}
