package dev.nerode.theory.regular;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the first word that tells two NFAs of 64 states or fewer in all apart, by a plain
 * breadth-first search. The active states of both are the bits of one long, so a step is a few
 * table look-ups. It may meet the square of the subsets that {@link ProductSearch} does.
 */
final class NarrowSearch {
  private static final int GROUP = 4;
  private static final int PATTERNS = 1 << GROUP;
  private static final int STEP_COST = 12;

  private final Alphabet alphabet;
  private final int groups;
  private final long[] closures;
  // For each symbol, group of four states and pattern of them that are active: where they lead.
  private final long[] moves;
  private final long start;
  private final long leftAccepting;
  private final long rightAccepting;

  static boolean fits(Nfa left, Nfa right) {
    return left.states().size() + right.states().size() <= Long.SIZE;
  }

  NarrowSearch(Nfa left, Nfa right, Alphabet alphabet, Budget budget) {
    int offset = left.states().size();
    this.alphabet = alphabet;
    groups = (offset + right.states().size() + GROUP - 1) / GROUP;
    budget.spend(
        (long) alphabet.size() * groups * PATTERNS
            + 2L * (left.edges().size() + right.edges().size()));
    closures = new long[groups * GROUP];
    moves = new long[alphabet.size() * groups * PATTERNS];
    long silent = addEdges(left, 0) | addEdges(right, offset);
    // Warshall's closure; only states with a λ-move can lie inside a path.
    for (long rest = silent; rest != 0; rest &= rest - 1) {
      int through = Long.numberOfTrailingZeros(rest);
      budget.spend(closures.length / 2);
      for (int state = 0; state < closures.length; state++) {
        closures[state] |= closures[through] & -(closures[state] >>> through & 1);
      }
    }
    for (int row = 0; row < moves.length; row += PATTERNS) {
      for (int single = 1; single < PATTERNS; single *= 2) {
        long reached = closed(moves[row + single], silent);
        for (int others = 0; others < single; others++) {
          moves[row + single + others] = reached | moves[row + others];
        }
      }
    }
    start = closed(bits(left.starts()) | bits(right.starts()) << offset, silent);
    leftAccepting = bits(left.accepting());
    rightAccepting = bits(right.accepting()) << offset;
  }

  /** The first word that just one accepts; if {@code oneWay}, that one must be the left. */
  Optional<String> firstDifference(boolean oneWay, Budget budget) {
    int symbols = alphabet.size();
    LongNumbering seen = new LongNumbering(63);
    seen.numberOf(start);
    // The step, as parent * symbols + symbol, that first led to each set.
    int[] cameBy = new int[64];
    for (int at = 0; at < seen.count(); at++) {
      long active = seen.key(at);
      boolean leftAccepts = (active & leftAccepting) != 0;
      if (leftAccepts != ((active & rightAccepting) != 0) && (leftAccepts || !oneWay)) {
        return Optional.of(wordOf(at, cameBy));
      }
      budget.spend((long) STEP_COST * symbols);
      if (seen.count() + symbols > cameBy.length) {
        cameBy = Arrays.copyOf(cameBy, 2 * (seen.count() + symbols));
      }
      for (int symbol = 0; symbol < symbols; symbol++) {
        // If the set is not new, the next step overwrites this.
        cameBy[seen.count()] = at * symbols + symbol;
        seen.numberOf(next(active, symbol));
      }
    }
    return Optional.empty();
  }

  private long next(long active, int symbol) {
    long reached = 0;
    for (int row = symbol * groups; row < (symbol + 1) * groups; row++, active >>>= GROUP) {
      reached |= moves[row * PATTERNS + (int) (active & (PATTERNS - 1))];
    }
    return reached;
  }

  /** Returns the states that have a λ-move. */
  private long addEdges(Nfa nfa, int offset) {
    long silent = 0;
    for (Nfa.Edge edge : nfa.edges()) {
      int from = offset + edge.from();
      long to = 1L << (offset + edge.to());
      if (edge.symbol() == Nfa.EMPTY) {
        closures[from] |= to;
        silent |= 1L << from;
      } else {
        moves[
                (alphabet.indexOf(edge.symbol()) * groups + from / GROUP) * PATTERNS
                    + (1 << (from % GROUP))] |=
            to;
      }
    }
    return silent;
  }

  private long closed(long states, long silent) {
    for (long rest = states & silent; rest != 0; rest &= rest - 1) {
      states |= closures[Long.numberOfTrailingZeros(rest)];
    }
    return states;
  }

  private static long bits(Set<Integer> states) {
    long bits = 0;
    for (int state : states) {
      bits |= 1L << state;
    }
    return bits;
  }

  private String wordOf(int last, int[] cameBy) {
    StringBuilder word = new StringBuilder();
    for (int at = last; at > 0; at = cameBy[at] / alphabet.size()) {
      word.insert(0, alphabet.symbol(cameBy[at] % alphabet.size()));
    }
    return word.toString();
  }
}
