package dev.nerode.theory.regular;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import java.util.BitSet;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * The reachable pairs of states of two DFAs (Rabin and Scott, 1959), numbered breadth first from 0.
 * It is complete: either side of a pair may be {@link Dfa#NONE}. O(k·m·n) at worst.
 */
public final class Product {
  private static final int STEP_COST = 16;

  private final Dfa left;
  private final Dfa right;
  private final LongNumbering pairs = new LongNumbering();
  private final int[] table;

  private Product(Dfa left, Dfa right, Budget budget) {
    this.left = left;
    this.right = right;
    IntStream.Builder targets = IntStream.builder();
    numberOf(left.start(), right.start());
    for (int pair = 0; pair < size(); pair++) {
      budget.spend((long) STEP_COST * alphabet().size());
      for (int symbol = 0; symbol < alphabet().size(); symbol++) {
        targets.add(numberOf(left.target(left(pair), symbol), right.target(right(pair), symbol)));
      }
    }
    table = targets.build().toArray();
  }

  /** Over both alphabets. A DFA keeps its states' numbers; anything else is determinized. */
  public static Product of(RegularLanguage left, RegularLanguage right, Budget budget) {
    Alphabet alphabet = left.alphabet().union(right.alphabet());
    return new Product(
        deterministic(left, alphabet, budget), deterministic(right, alphabet, budget), budget);
  }

  static Dfa deterministic(RegularLanguage language, Alphabet alphabet, Budget budget) {
    if (language instanceof Dfa dfa && dfa.alphabet().equals(alphabet)) {
      return dfa;
    }
    Nfa nfa = language.toNfa().widened(alphabet);
    budget.spend((long) nfa.states().size() * alphabet.size());
    return nfa.asDfa().orElseGet(() -> Subsets.determinize(nfa, budget));
  }

  public Alphabet alphabet() {
    return left.alphabet();
  }

  public int size() {
    return pairs.count();
  }

  public int left(int pair) {
    return (int) (pairs.key(pair) >> Integer.SIZE);
  }

  public int right(int pair) {
    return (int) pairs.key(pair);
  }

  public boolean leftAccepts(int pair) {
    return left.isAccepting(left(pair));
  }

  public boolean rightAccepts(int pair) {
    return right.isAccepting(right(pair));
  }

  public int target(int pair, int symbol) {
    return table[pair * alphabet().size() + symbol];
  }

  /** The DFA in which a pair accepts if the rule says so, told whether each side does. */
  public Dfa accepting(BiPredicate<Boolean, Boolean> rule) {
    BitSet accepting = new BitSet();
    for (int pair = 0; pair < size(); pair++) {
      accepting.set(pair, rule.test(leftAccepts(pair), rightAccepts(pair)));
    }
    return Dfa.numbered(alphabet(), size(), accepting, table);
  }

  private int numberOf(int leftState, int rightState) {
    return pairs.numberOf(((long) leftState << Integer.SIZE) | Integer.toUnsignedLong(rightState));
  }
}
