package dev.nerode.theory.regular;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Compares two regular languages exactly, without building either DFA. The word returned is the
 * shortest, and of those the first by code point. The alphabets may differ.
 *
 * <p>{@link NarrowSearch} settles small automata at once, and {@link ProductSearch} nearly all
 * others, reading forwards or else backwards. Where both meet too many subsets, the two automata
 * are shrunk together by {@link Bisimulation}, {@link CongruenceSearch} has a turn, and the product
 * gets what is left of the budget.
 */
public final class Equivalence {
  private static final long FIRST_TRY = 30_000;
  private static final long SECOND_TRY = 200_000;

  private Equivalence() {}

  /** The first word in exactly one of the languages; empty if they are equal. */
  public static Optional<String> shortestDifference(
      RegularLanguage one, RegularLanguage other, Budget budget) {
    return search(one.toNfa(), other.toNfa(), false, budget);
  }

  /** The first word that is in {@code one} and not in {@code other}; empty if there is none. */
  public static Optional<String> shortestOnlyIn(
      RegularLanguage one, RegularLanguage other, Budget budget) {
    return search(one.toNfa(), other.toNfa(), true, budget);
  }

  public static boolean holds(RegularLanguage one, RegularLanguage other, Budget budget) {
    return shortestDifference(one, other, budget).isEmpty();
  }

  private static Optional<String> search(Nfa one, Nfa other, boolean oneWay, Budget budget) {
    Alphabet alphabet = one.alphabet().union(other.alphabet());
    if (!NarrowSearch.fits(one, other)) {
      return searchWide(one, other, alphabet, oneWay, budget);
    }
    NarrowSearch narrow = new NarrowSearch(one, other, alphabet, budget);
    return budget
        .attempt(FIRST_TRY, part -> narrow.firstDifference(oneWay, part))
        .orElseGet(() -> searchWide(one, other, alphabet, oneWay, budget));
  }

  private static Optional<String> searchWide(
      Nfa one, Nfa other, Alphabet alphabet, boolean oneWay, Budget budget) {
    FlatNfa both = new FlatNfa(alphabet, budget, one, other);
    int[] left = leftStarts(one, other, oneWay);
    int[] right = FlatNfa.starts(other, one.states().size());
    // This much lets two equivalent DFAs of any size finish here.
    long linear = 64L * both.size * alphabet.size();
    Function<Budget, Optional<String>> forwards =
        part -> ProductSearch.firstDifference(both, alphabet, left, right, part);
    return budget
        .attempt(FIRST_TRY + linear, forwards)
        .or(
            () ->
                budget.attempt(
                    FIRST_TRY + linear,
                    part ->
                        searchBackwards(
                            Combinations.reversal(one),
                            Combinations.reversal(other),
                            alphabet,
                            oneWay,
                            part)))
        .or(() -> budget.attempt(SECOND_TRY + linear, forwards))
        .orElseGet(() -> searchLarge(Combinations.union(one, other), left, right, budget));
  }

  private static Optional<String> searchBackwards(
      Nfa one, Nfa other, Alphabet alphabet, boolean oneWay, Budget budget) {
    return ProductSearch.firstDifferenceBackwards(
        new FlatNfa(alphabet, budget, one, other),
        alphabet,
        leftStarts(one, other, oneWay),
        FlatNfa.starts(other, one.states().size()),
        budget);
  }

  /** The words that only A has are those on which A ∪ B and B differ. */
  private static int[] leftStarts(Nfa one, Nfa other, boolean oneWay) {
    int[] own = FlatNfa.starts(one, 0);
    return oneWay
        ? IntStream.concat(
                Arrays.stream(own), Arrays.stream(FlatNfa.starts(other, one.states().size())))
            .toArray()
        : own;
  }

  private static Optional<String> searchLarge(Nfa both, int[] left, int[] right, Budget budget) {
    Optional<Bisimulation> merged =
        budget.attempt(
            budget.left() / 4, part -> Bisimulation.of(LambdaRemoval.remove(both, part), part));
    Alphabet alphabet = both.alphabet();
    FlatNfa nfa = new FlatNfa(alphabet, budget, merged.map(Bisimulation::quotient).orElse(both));
    int[] one = merged.map(classes -> classes.classesOf(left)).orElse(left);
    int[] other = merged.map(classes -> classes.classesOf(right)).orElse(right);
    return budget
        .attempt(
            budget.left() / 3,
            part -> CongruenceSearch.firstDifference(nfa, alphabet, one, other, part))
        .orElseGet(() -> ProductSearch.firstDifference(nfa, alphabet, one, other, budget));
  }
}
