package dev.nerode.theory.contextfree;

import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.WorkLimitExceeded;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Compares two languages on every word, length by length, in one {@link WordSets}. They agree at a
 * length exactly when they give the same node, and one walk down gives the first word that differs.
 * It goes as far as it is asked to, or as its budget lasts.
 */
public final class LengthComparison {
  /** How the words of one length divide. */
  public record Census(double missing, double extra, double inBoth, double inNeither) {}

  private final WordSets sets;
  private final Slices reference;
  private final Slices answer;
  private final Budget budget;
  private final List<Difference> differences = new ArrayList<>();
  private int reached = -1;

  /** Each side is a grammar, a PDA, a regular language or a described language. */
  public LengthComparison(Machine reference, Machine answer, Budget budget) {
    this.budget = budget;
    this.sets = new WordSets(reference.alphabet().union(answer.alphabet()), budget);
    this.reference = Slices.of(reference, sets, budget);
    this.answer = Slices.of(answer, sets, budget);
  }

  /** Goes on to that length, but stops at the first difference. True if it found none. */
  public boolean agreesSoFar(int length) {
    extend(length, Long.MAX_VALUE, 1);
    return differences.isEmpty();
  }

  /**
   * Goes on to that length, but starts no further length once it has spent that many more units or
   * knows that many differences.
   */
  void extend(int length, long units, int enough) {
    long stopAt = Math.max(0, budget.left() - units);
    try {
      while (reached < Math.min(length, WordSets.LONGEST)
          && differences.size() < enough
          && budget.left() > stopAt) {
        compareAt(reached + 1);
        reached++;
      }
    } catch (WorkLimitExceeded e) {
      // The lengths that were finished stand, and `reached` says which they are.
    }
  }

  private void compareAt(int length) {
    int expected = reference.at(length);
    int actual = answer.at(length);
    List<Difference> found = new ArrayList<>();
    for (boolean member : List.of(true, false)) {
      if (expected != actual && differences.stream().noneMatch(known -> known.member() == member)) {
        int only = member ? sets.minus(expected, actual) : sets.minus(actual, expected);
        if (only != WordSets.NOTHING) {
          found.add(new Difference(sets.first(only), member));
        }
      }
    }
    found.sort(Comparator.comparing(Difference::word));
    differences.addAll(found);
  }

  /** The length up to which every word was compared; -1 if not even the empty word was. */
  public int reached() {
    return reached;
  }

  /** The first word in shortlex order of each direction in which one was found, the first first. */
  public List<Difference> differences() {
    return List.copyOf(differences);
  }

  /** The census of each length from 0 to that one, or of as many as the budget lasts for. */
  public List<Census> censuses(int longest) {
    List<Census> censuses = new ArrayList<>();
    try {
      while (censuses.size() <= Math.min(longest, WordSets.LONGEST)) {
        censuses.add(census(censuses.size()));
      }
    } catch (WorkLimitExceeded e) {
      // Fewer lengths still give a census of each.
    }
    return censuses;
  }

  private Census census(int length) {
    BigInteger expected = sets.count(reference.at(length));
    BigInteger missing = sets.count(sets.minus(reference.at(length), answer.at(length)));
    BigInteger extra = sets.count(answer.at(length)).subtract(expected).add(missing);
    BigInteger all = BigInteger.valueOf(sets.alphabet().size()).pow(length);
    return new Census(
        missing.doubleValue(),
        extra.doubleValue(),
        expected.subtract(missing).doubleValue(),
        all.subtract(expected).subtract(extra).doubleValue());
  }
}
