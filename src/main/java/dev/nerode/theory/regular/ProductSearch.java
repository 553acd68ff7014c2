package dev.nerode.theory.regular;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Words;
import java.util.Arrays;
import java.util.Optional;

/**
 * Finds the first word that tells two sets of states apart, by a breadth-first search of pairs of
 * subsets that skips a pair when earlier pairs already link its sides (Hopcroft and Karp, 1971).
 * Whatever tells a skipped pair apart also tells an earlier pair apart, so the first word is never
 * lost. Almost linear in the number of subsets met.
 */
final class ProductSearch {
  private static final int LEFT = 0;
  private static final int RIGHT = 1;
  private static final int PARENT = 2;
  private static final int SYMBOL = 3;
  private static final int FIELDS = 4;

  private final SubsetAutomaton subsets;
  private final Alphabet alphabet;
  private int[] pairs = new int[32 * FIELDS];
  private int end;
  // A union-find forest. A subset's entry is its parent plus one, or 0 at a root.
  private int[] links = new int[64];

  private ProductSearch(SubsetAutomaton subsets, Alphabet alphabet) {
    this.subsets = subsets;
    this.alphabet = alphabet;
  }

  static Optional<String> firstDifference(
      FlatNfa nfa, Alphabet alphabet, int[] left, int[] right, Budget budget) {
    SubsetAutomaton subsets = SubsetAutomaton.of(nfa, budget);
    return new ProductSearch(subsets, alphabet)
        .search(subsets.subsetOf(left), subsets.subsetOf(right));
  }

  /**
   * For an NFA that is the reversal of the one meant. The word is returned the right way round, and
   * is the first when read that way.
   */
  static Optional<String> firstDifferenceBackwards(
      FlatNfa reversed, Alphabet alphabet, int[] left, int[] right, Budget budget) {
    SubsetAutomaton subsets = SubsetAutomaton.of(reversed, budget);
    return new ProductSearch(subsets, alphabet)
        .searchBackwards(subsets.subsetOf(left), subsets.subsetOf(right))
        .map(Words::reversed);
  }

  /** Within one length, the symbol that is read last counts first. */
  private Optional<String> searchBackwards(int leftStart, int rightStart) {
    if (differs(leftStart, rightStart, 0, 0)) {
      return Optional.of("");
    }
    for (int level = 0, nextLevel = end; level < nextLevel; level = nextLevel, nextLevel = end) {
      for (int symbol = 0; symbol < alphabet.size(); symbol++) {
        for (int pair = level; pair < nextLevel; pair += FIELDS) {
          if (differsAfter(pair, symbol)) {
            return Optional.of(wordOf(pair) + alphabet.symbol(symbol));
          }
        }
      }
    }
    return Optional.empty();
  }

  private Optional<String> search(int leftStart, int rightStart) {
    if (differs(leftStart, rightStart, 0, 0)) {
      return Optional.of("");
    }
    for (int pair = 0; pair < end; pair += FIELDS) {
      for (int symbol = 0; symbol < alphabet.size(); symbol++) {
        if (differsAfter(pair, symbol)) {
          return Optional.of(wordOf(pair) + alphabet.symbol(symbol));
        }
      }
    }
    return Optional.empty();
  }

  private boolean differsAfter(int pair, int symbol) {
    return differs(
        subsets.next(pairs[pair + LEFT], symbol),
        subsets.next(pairs[pair + RIGHT], symbol),
        pair,
        symbol);
  }

  /** Whether just one side accepts. If not, and the pair is news, it joins the queue. */
  private boolean differs(int left, int right, int parent, int symbol) {
    if (subsets.count() > links.length) {
      links = Arrays.copyOf(links, 2 * subsets.count());
    }
    int leftRoot = root(left);
    int rightRoot = root(right);
    if (leftRoot == rightRoot) {
      return false;
    }
    links[Math.max(leftRoot, rightRoot)] = Math.min(leftRoot, rightRoot) + 1;
    if (end == pairs.length) {
      pairs = Arrays.copyOf(pairs, 2 * end);
    }
    pairs[end + LEFT] = left;
    pairs[end + RIGHT] = right;
    pairs[end + PARENT] = parent;
    pairs[end + SYMBOL] = symbol;
    end += FIELDS;
    return subsets.accepts(left) != subsets.accepts(right);
  }

  private int root(int subset) {
    while (links[subset] != 0) {
      int parent = links[subset] - 1;
      if (links[parent] != 0) {
        links[subset] = links[parent];
      }
      subset = parent;
    }
    return subset;
  }

  private String wordOf(int last) {
    StringBuilder word = new StringBuilder();
    for (int pair = last; pair > 0; pair = pairs[pair + PARENT]) {
      word.insert(0, alphabet.symbol(pairs[pair + SYMBOL]));
    }
    return word.toString();
  }
}
