package dev.nerode.theory.contextfree;

import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.SeededRandom;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The members of a language by length: how many, the first ones, a random one. Lengths are worked
 * out when first asked for, under the budget that the table was made with. Not thread-safe.
 */
public final class WordTable {
  /** The greatest length that may be asked for. */
  public static final int LONGEST = WordSets.LONGEST;

  private final WordSets sets;
  private final Slices slices;

  private WordTable(Machine machine, Budget budget) {
    sets = new WordSets(machine.alphabet(), budget);
    slices = Slices.of(machine, sets, budget);
  }

  /** For a grammar, a PDA, a regular language or a described language. */
  public static WordTable of(Machine machine, Budget budget) {
    return new WordTable(machine, budget);
  }

  /** The number of members of that length, however many derivations each has. */
  public BigInteger count(int length) {
    return sets.count(slice(length));
  }

  /** The first member of that length by code point. */
  public Optional<String> first(int length) {
    int set = slice(length);
    return set == WordSets.NOTHING ? Optional.empty() : Optional.of(sets.first(set));
  }

  /** The first members in shortlex order: at most that many, of at most that length. */
  public List<String> shortest(int howMany, int longest) {
    List<String> words = new ArrayList<>();
    for (int length = 0; length <= longest && words.size() < howMany; length++) {
      int wanted = count(length).min(BigInteger.valueOf(howMany - words.size())).intValue();
      for (int rank = 0; rank < wanted; rank++) {
        words.add(sets.word(slice(length), BigInteger.valueOf(rank)));
      }
    }
    return words;
  }

  /** A member of that length, each as likely as any other. */
  public Optional<String> sample(int length, SeededRandom random) {
    BigInteger count = count(length);
    if (count.signum() == 0) {
      return Optional.empty();
    }
    BigInteger draw = BigInteger.ZERO;
    for (int bits = -64; bits < count.bitLength(); bits += 63) {
      draw = draw.shiftLeft(63).add(BigInteger.valueOf(random.nextLong() >>> 1));
    }
    return Optional.of(sets.word(slice(length), draw.mod(count)));
  }

  private int slice(int length) {
    if (length < 0 || length > LONGEST) {
      throw new IllegalArgumentException("no table for length " + length);
    }
    return slices.at(length);
  }
}
