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

  /** A word, and whether the reference accepts it. */
  record Word(String text, boolean accepted) {}

  private final Nfa reference;
  private final List<Word> words = new ArrayList<>();

  KnownWords(Nfa reference, List<Counterexample> counterexamples) {
    this.reference = reference;
    counterexamples.forEach(
        wrong -> words.add(new Word(wrong.word(), wrong.expected().equals("accept"))));
  }

  /** A word that the candidate gets wrong; empty only if it is proved right. */
  Optional<Word> refutation(Predicate<String> accepts, Supplier<Nfa> candidate, Budget budget) {
    for (Word word : words) {
      if (accepts.test(word.text()) != word.accepted()) {
        return Optional.of(word);
      }
    }
    budget.spend(COMPARISON_COST);
    Optional<Word> found =
        Equivalence.shortestDifference(reference, candidate.get(), budget)
            .map(text -> new Word(text, !accepts.test(text)));
    found.ifPresent(words::add);
    return found;
  }
}
