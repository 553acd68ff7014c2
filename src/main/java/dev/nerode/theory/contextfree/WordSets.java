package dev.nerode.theory.contextfree;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Sets of words of one length, as nodes of one shared, layered, hash-consed graph. Each node is the
 * minimal acyclic DFA of its set, so equal sets are equal ints. The operations are those of
 * decision diagrams (Bryant, 1986): recursive, as deep as the words are long, and remembered in a
 * cache of bounded size.
 */
final class WordSets {
  static final int NOTHING = 0;
  static final int EMPTY_WORD = 1;

  /** The greatest length of a word, which bounds the depth of recursion. */
  static final int LONGEST = 500;

  private static final int UNION = 0;
  private static final int CONCAT = 1;
  private static final int MINUS = 2;
  private static final int MOST_CACHED = 1 << 18;

  private final Alphabet alphabet;
  private final int width;
  private final Budget budget;
  private final Map<Integer, BigInteger> counts = new HashMap<>();
  private int[] children;
  private int nodes = 2;
  private int[] unique = new int[256];
  private int[] cache = new int[3 * 256];
  private int misses;
  private int[] scratch;

  WordSets(Alphabet alphabet, Budget budget) {
    this.alphabet = alphabet;
    this.width = alphabet.size();
    this.budget = budget;
    children = new int[64 * width];
    scratch = new int[16 * width];
  }

  Alphabet alphabet() {
    return alphabet;
  }

  /** The set whose words go on, after each symbol of the alphabet, as that symbol's child. */
  int node(int[] after) {
    budget.spend(10 + 4L * width);
    return intern(after, 0);
  }

  int symbol(int index) {
    int[] after = new int[width];
    after[index] = EMPTY_WORD;
    return node(after);
  }

  int union(int first, int second) {
    return apply(UNION, first, second, 0);
  }

  int concat(int first, int second) {
    return apply(CONCAT, first, second, 0);
  }

  int minus(int first, int second) {
    return apply(MINUS, first, second, 0);
  }

  private int apply(int operation, int first, int second, int offset) {
    if (operation == UNION) {
      if (first == second || first == NOTHING || second == NOTHING) {
        return first | second;
      }
      return remembered(UNION, Math.min(first, second), Math.max(first, second), offset);
    }
    if (first == NOTHING || second == (operation == CONCAT ? NOTHING : first)) {
      return NOTHING;
    }
    if (second == (operation == CONCAT ? EMPTY_WORD : NOTHING)) {
      return first;
    }
    return first == EMPTY_WORD ? second : remembered(operation, first, second, offset);
  }

  private int remembered(int operation, int first, int second, int offset) {
    int key = 4 * first + operation;
    int slot = cacheSlot(key, second);
    if (cache[slot] == key && cache[slot + 1] == second) {
      return cache[slot + 2];
    }
    budget.spend(14 + 5L * width);
    if (offset + width > scratch.length) {
      scratch = Arrays.copyOf(scratch, 2 * scratch.length);
    }
    for (int symbol = 0; symbol < width; symbol++) {
      int other = operation == CONCAT ? second : child(second, symbol);
      int result = apply(operation, child(first, symbol), other, offset + width);
      scratch[offset + symbol] = result;
    }
    int result = intern(scratch, offset);
    if (++misses > cache.length / 6 && cache.length < 3 * MOST_CACHED) {
      growCache();
    }
    remember(key, second, result);
    return result;
  }

  private void remember(int key, int second, int result) {
    int slot = cacheSlot(key, second);
    cache[slot] = key;
    cache[slot + 1] = second;
    cache[slot + 2] = result;
  }

  private int cacheSlot(int key, int second) {
    return 3 * (mix(mix(key) + second) & (cache.length / 3 - 1));
  }

  private void growCache() {
    int[] old = cache;
    cache = new int[4 * old.length];
    for (int slot = 0; slot < old.length; slot += 3) {
      if (old[slot] != 0) {
        remember(old[slot], old[slot + 1], old[slot + 2]);
      }
    }
  }

  private int intern(int[] row, int from) {
    int any = NOTHING;
    for (int symbol = 0; symbol < width; symbol++) {
      any |= row[from + symbol];
    }
    if (any == NOTHING) {
      return NOTHING;
    }
    int slot = uniqueSlot(row, from);
    if (unique[slot] != NOTHING) {
      return unique[slot];
    }
    if ((nodes + 1) * width > children.length) {
      children = Arrays.copyOf(children, 2 * children.length);
    }
    System.arraycopy(row, from, children, nodes * width, width);
    unique[slot] = nodes++;
    if (3 * nodes > 2 * unique.length) {
      unique = new int[2 * unique.length];
      for (int node = 2; node < nodes; node++) {
        unique[uniqueSlot(children, node * width)] = node;
      }
    }
    return nodes - 1;
  }

  private int uniqueSlot(int[] row, int from) {
    int hash = 0;
    for (int symbol = 0; symbol < width; symbol++) {
      hash = mix(hash + row[from + symbol] + 1);
    }
    int slot = hash & (unique.length - 1);
    while (unique[slot] != NOTHING && !hasChildren(unique[slot], row, from)) {
      slot = (slot + 1) & (unique.length - 1);
    }
    return slot;
  }

  private boolean hasChildren(int node, int[] row, int from) {
    for (int symbol = 0; symbol < width; symbol++) {
      if (child(node, symbol) != row[from + symbol]) {
        return false;
      }
    }
    return true;
  }

  private static int mix(int value) {
    int mixed = value * 0x9E3779B9;
    return mixed ^ (mixed >>> 15);
  }

  private int child(int set, int symbol) {
    return children[set * width + symbol];
  }

  BigInteger count(int set) {
    BigInteger count = set <= EMPTY_WORD ? BigInteger.valueOf(set) : counts.get(set);
    if (count == null) {
      budget.spend(60 + 10L * width);
      count = BigInteger.ZERO;
      for (int symbol = 0; symbol < width; symbol++) {
        count = count.add(count(child(set, symbol)));
      }
      counts.put(set, count);
    }
    return count;
  }

  /** The first word by code point of a set that has one. */
  String first(int set) {
    StringBuilder word = new StringBuilder();
    while (set != EMPTY_WORD) {
      int symbol = 0;
      while (child(set, symbol) == NOTHING) {
        symbol++;
      }
      word.append(alphabet.symbol(symbol));
      set = child(set, symbol);
    }
    return word.toString();
  }

  /** The word that has that many before it in the set. */
  String word(int set, BigInteger rank) {
    StringBuilder word = new StringBuilder();
    while (set != EMPTY_WORD) {
      budget.spend(10L * width);
      int symbol = 0;
      while (rank.compareTo(count(child(set, symbol))) >= 0) {
        rank = rank.subtract(count(child(set, symbol++)));
      }
      word.append(alphabet.symbol(symbol));
      set = child(set, symbol);
    }
    return word.toString();
  }
}
