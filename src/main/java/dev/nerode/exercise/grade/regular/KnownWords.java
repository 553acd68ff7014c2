package dev.nerode.exercise.grade.regular;

import dev.nerode.exercise.Counterexample;
import dev.nerode.theory.Budget;
import dev.nerode.theory.regular.Equivalence;
import dev.nerode.theory.regular.Nfa;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The words that have shown some candidate repair wrong. They refute most others cheaply. */
final class KnownWords {
  private static final int COMPARISON_COST = 1_000;
  // Beyond the words that were of use most lately, a comparison is the cheaper test.
  private static final int MOST_TRIED = 12;

  /** A word, and whether the reference accepts it. */
  record Word(String text, boolean accepted) {}

  private final Nfa reference;
  private final List<Word> words = new ArrayList<>();

  KnownWords(Nfa reference, List<Counterexample> counterexamples) {
    this.reference = reference;
    counterexamples.forEach(
        wrong -> words.add(new Word(wrong.word(), wrong.expected().equals("accept"))));
  }

  /** All the known words that must be rejected. */
  List<String> rejected() {
    return words.stream().filter(word -> !word.accepted()).map(Word::text).distinct().toList();
  }

  /** A word that the candidate gets wrong; empty only if it is proved right. */
  Optional<Word> refutation(Predicate<String> accepts, Supplier<Nfa> candidate, Budget budget) {
    for (int at = 0; at < Math.min(MOST_TRIED, words.size()); at++) {
      Word word = words.get(at);
      if (accepts.test(word.text()) != word.accepted()) {
        words.add(0, words.remove(at));
        return Optional.of(word);
      }
    }
    budget.spend(COMPARISON_COST);
    Optional<Word> found =
        Equivalence.shortestDifference(reference, candidate.get(), budget)
            .map(text -> new Word(text, !accepts.test(text)));
    found.ifPresent(word -> words.add(0, word));
    return found;
  }
}
