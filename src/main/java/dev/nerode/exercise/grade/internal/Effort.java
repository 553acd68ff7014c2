package dev.nerode.exercise.grade.internal;

import dev.nerode.theory.Budget;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The limits on work that decide credit and hints, in units of a {@link Budget}. Each piece of that
 * work runs within its portion, and is left out if that is not enough, so none can cost a verdict.
 */
public enum Effort {
  /** One fact about an answer: its minimal DFA, a census of its words, an explained run. */
  FACT(2_000_000),
  /** The censuses by which an answer is set against the guesses. */
  HEADWAY(5_000_000),
  /** One fact about a transducer, whose tables cost more. */
  TRANSDUCER_FACT(4_000_000),
  /** The test of one known slip in a finite automaton or an expression. */
  REGULAR_SLIP(300_000),
  /** The test of one known slip, or of one mend, that only words can try. */
  TRIAL(1_000_000),
  /** The search for one edit of a finite automaton. It is generous, as that credit is promised. */
  ONE_AUTOMATON_EDIT(20_000_000),
  /** All the searches for several edits of a finite automaton. */
  MORE_AUTOMATON_EDITS(100_000),
  EXPRESSION_EDIT(4_000_000),
  CONTEXT_FREE_EDITS(14_000_000),
  /** The same where only a hint is at stake. */
  CONTEXT_FREE_HINT(5_000_000),
  TURING_EDITS(12_000_000),
  /** After this much of the above, no search for a further edit is begun. */
  MORE_TURING_EDITS(2_000_000),
  /** The gradings of an answer less the one part that spoils its form. */
  ONE_PART_TOO_MANY(20_000_000),
  /** Finding every short word on which a machine that is being repaired is wrong. */
  WRONG_SHORT_WORDS(10_000_000),

  /** The run of one word that a student lists. One that is not settled goes to a person. */
  LISTED_WORD(8_000_000),

  /** The runs that tell how often a word taken at random is in a language. */
  BLIND_WORDS(8_000_000),
  /** The proof that a form of a derivation cannot lead to the word. */
  DEAD_FORM(500_000),
  /** The proof that a configuration of a trace cannot lead to acceptance. */
  DEAD_CONFIGURATION(1_000_000),
  /** Finding whether the word that a student picks has two trees. */
  TREE_COUNT(10_000_000),
  /** The comparison of the language of a misbuilt automaton with its expression's. */
  THOMPSON_LANGUAGE(5_000_000);

  /** The most edits that are sought in a grammar, a PDA or a Turing machine. */
  public static final int MOST_EDITS = 3;

  /** How many of the edits that help, but do not mend, are followed further. */
  public static final int EDITS_FOLLOWED = 3;

  private final long units;

  Effort(long units) {
    this.units = units;
  }

  public long units() {
    return units;
  }

  /** The work's result; empty if this portion of the budget was not enough. */
  public <T> Optional<T> attempt(Budget budget, Function<Budget, T> work) {
    return budget.attempt(units, work);
  }

  /** What the search finds within this portion, if anything. */
  public <T> Optional<T> search(Budget budget, Function<Budget, Optional<T>> search) {
    return attempt(budget, search).flatMap(Function.identity());
  }

  /** Whether the test is shown to hold within this portion. */
  public boolean shows(Budget budget, Predicate<Budget> test) {
    return attempt(budget, test::test).orElse(false);
  }
}
