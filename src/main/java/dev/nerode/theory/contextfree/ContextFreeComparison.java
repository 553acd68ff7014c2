package dev.nerode.theory.contextfree;

import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.regular.Equivalence;
import dev.nerode.theory.regular.Nfa;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Compares two languages, of which at least one is context-free. That is undecidable, so it tries
 * in turn: all short words, the proofs, all words up to the limit, and then longer words.
 */
public final class ContextFreeComparison {
  /** Most wrong answers show by this length, and then no proof is tried. */
  private static final int SHORT = 12;

  /** A thin language costs so little that it is compared this far, whatever the limit. */
  private static final int FAR = 200;

  private static final long SIMPLIFYING = 2_000_000;
  static final long EVERY_WORD = 14_000_000;
  private static final long GOING_ON = 1_500_000;
  private static final long AS_REGULAR = 4_000_000;
  private static final long CLEANING = 1_000_000;
  private static final long BEFORE_PROVING = 500_000;
  private static final long PROVING = 6_000_000;
  private static final long LONG_WORDS = 13_000_000;

  private final Machine wholeReference;
  private final Machine wholeAnswer;
  private final Machine reference;
  private final Machine answer;
  private final Budget budget;
  private final LengthComparison lengths;

  /** Each side is a grammar, a PDA, a regular language or a described language. */
  public ContextFreeComparison(Machine reference, Machine answer, Budget budget) {
    this.budget = budget;
    this.wholeReference = asGrammar(reference, budget);
    this.wholeAnswer = asGrammar(answer, budget);
    this.reference = simplified(wholeReference, budget);
    this.answer = simplified(wholeAnswer, budget);
    this.lengths = new LengthComparison(this.reference, this.answer, budget.portion(EVERY_WORD));
  }

  private static Machine asGrammar(Machine machine, Budget budget) {
    return Grammars.of(machine, budget).map(Machine.class::cast).orElse(machine);
  }

  private static Machine simplified(Machine machine, Budget budget) {
    return machine instanceof Grammar grammar
        ? budget
            .attempt(SIMPLIFYING, part -> Simplification.simplify(grammar, part))
            .orElse(grammar)
        : machine;
  }

  /** The reference as a small grammar; or as it was, if it is a description that has none. */
  public Machine reference() {
    return reference;
  }

  /** The answer, likewise. */
  public Machine answer() {
    return answer;
  }

  /** Compares every word up to that length, as far as the budget goes, and also the given words. */
  public Comparison compare(int limit, List<String> tests) {
    if (lengths.agreesSoFar(SHORT)
        && reference instanceof Grammar expected
        && answer instanceof Grammar actual) {
      Optional<Comparison> settled =
          budget
              .attempt(AS_REGULAR, part -> asRegular(expected, actual, part))
              .flatMap(Function.identity());
      if (settled.isPresent()) {
        return settled.get();
      }
      if (areAlike() || isProvedByUnfolding(expected, actual)) {
        return new Comparison.Equivalent();
      }
    }
    if (lengths.agreesSoFar(limit)) {
      lengths.extend(FAR, GOING_ON, 1);
    }
    if (!lengths.differences().isEmpty()) {
      return shortest();
    }
    LongWords longWords = new LongWords(reference, answer, lengths.reached(), budget);
    Optional<Difference> found = longWords.search(tests, LONG_WORDS);
    if (found.isEmpty()) {
      return new Comparison.AgreesUpTo(Math.min(limit, lengths.reached()), longWords.tried());
    }
    return lengths.agreesSoFar(found.get().word().length())
        ? new Comparison.Differs(List.of(found.get()), false, lengths.reached())
        : shortest();
  }

  /** Simplifying depends on the order of the rules, so this looks at the grammars as they came. */
  private boolean areAlike() {
    return wholeReference instanceof Grammar one
        && wholeAnswer instanceof Grammar other
        && budget
            .attempt(CLEANING, part -> EquivalenceProver.areAlike(one, other, part))
            .orElse(false);
  }

  /**
   * A search for a proof that cannot exist is dear, so a cheap look at more lengths comes first.
   */
  private boolean isProvedByUnfolding(Grammar expected, Grammar actual) {
    lengths.extend(4 * SHORT, BEFORE_PROVING, 1);
    return lengths.differences().isEmpty()
        && EquivalenceProver.proves(expected, actual, budget.portion(PROVING));
  }

  private Comparison shortest() {
    int first = lengths.differences().get(0).word().length();
    lengths.extend(Math.max(2 * first, 5 * SHORT), GOING_ON, 2);
    return new Comparison.Differs(lengths.differences(), true, first - 1);
  }

  private static Optional<Comparison> asRegular(Grammar reference, Grammar answer, Budget budget) {
    return automaton(reference, budget)
        .flatMap(
            expected -> automaton(answer, budget).map(actual -> exactly(expected, actual, budget)));
  }

  /** Cleaning uncovers a finite language whose recursions add nothing. */
  private static Optional<Nfa> automaton(Grammar grammar, Budget budget) {
    return GrammarToNfa.convert(grammar, budget)
        .or(() -> GrammarToNfa.convert(Cleaning.clean(grammar, budget), budget));
  }

  private static Comparison exactly(Nfa reference, Nfa answer, Budget budget) {
    Optional<String> first = Equivalence.shortestDifference(reference, answer, budget);
    if (first.isEmpty()) {
      return new Comparison.Equivalent();
    }
    boolean member = reference.run(first.get(), budget) == Outcome.ACCEPT;
    List<Difference> differences = new ArrayList<>(List.of(new Difference(first.get(), member)));
    budget
        .attempt(
            GOING_ON,
            part ->
                Equivalence.shortestOnlyIn(
                    member ? answer : reference, member ? reference : answer, part))
        .flatMap(Function.identity())
        .ifPresent(word -> differences.add(new Difference(word, !member)));
    return new Comparison.Differs(differences, true, first.get().length() - 1);
  }
}
