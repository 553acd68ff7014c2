package dev.nerode.theory.regular;

import dev.nerode.theory.Budget;
import java.util.BitSet;

/**
 * Groups the states of a complete table by a hash of what they do on all short words. Equivalent
 * states always share a group, so this is a sound start for {@link Hopcroft}, and it is most often
 * the end too: Moore's method needs O(log log n) rounds on average (David, 2012). O(k·n).
 */
final class Fingerprints {
  private static final int ROUNDS = 8;

  private Fingerprints() {}

  /** The number of each state's class of equivalent states, which is below the number of states. */
  static int[] equivalentStates(
      BitSet accepting, int[] table, int size, int symbols, Budget budget) {
    budget.spend((long) ROUNDS * (size + table.length));
    int[] prints = new int[size];
    int[] next = new int[size];
    accepting.stream().forEach(state -> next[state] = 1);
    for (int round = 0; round < ROUNDS; round += 2) {
      deepen(next, prints, table, symbols);
      deepen(prints, next, table, symbols);
    }
    LongNumbering groups = new LongNumbering(size);
    int[] groupOf = prints;
    for (int state = 0; state < size; state++) {
      // The last bit is exact, so that no collision joins an accepting state to another.
      groupOf[state] =
          groups.numberOf(hash(next, state, table, symbols) << 1 | (accepting.get(state) ? 1 : 0));
    }
    return isStable(groupOf, table, symbols)
        ? groupOf
        : Hopcroft.blocks(groupOf, table, symbols, budget);
  }

  private static void deepen(int[] prints, int[] into, int[] table, int symbols) {
    for (int state = 0; state < prints.length; state++) {
      into[state] = (int) (hash(prints, state, table, symbols) >>> 32);
    }
  }

  private static long hash(int[] prints, int state, int[] table, int symbols) {
    long hash = prints[state];
    for (int cell = state * symbols; cell < (state + 1) * symbols; cell++) {
      hash = (Long.rotateLeft(hash, 32) + prints[table[cell]] + 1) * 0x9E3779B97F4A7C15L;
    }
    return hash;
  }

  /**
   * Whether each state goes to the same groups as the first of its group, which is numbered first.
   */
  private static boolean isStable(int[] groupOf, int[] table, int symbols) {
    int[] firstOf = new int[groupOf.length];
    int groups = 0;
    for (int state = 0; state < groupOf.length; state++) {
      if (groupOf[state] == groups) {
        firstOf[groups++] = state;
        continue;
      }
      for (int symbol = 0; symbol < symbols; symbol++) {
        if (groupOf[table[state * symbols + symbol]]
            != groupOf[table[firstOf[groupOf[state]] * symbols + symbol]]) {
          return false;
        }
      }
    }
    return true;
  }
}
