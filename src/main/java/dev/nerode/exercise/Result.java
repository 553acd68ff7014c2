package dev.nerode.exercise;

import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * The grading of one answer.
 *
 * @param score 1 for a correct answer, else at most 0.95, in hundredths
 * @param testedUpTo if the verdict is only tested, the length up to which every word was compared;
 *     empty if it is proved, or if there is no verdict to be sure of
 * @param counterexamples a shortest one first
 * @param feedback what is wrong, or how far the answer was checked
 * @param hints where the fault lies
 * @param notices how the answer was read, which is shown at every feedback level
 * @param readAs the answer in our own form
 */
public record Result(
    Verdict verdict,
    double score,
    OptionalInt testedUpTo,
    List<Counterexample> counterexamples,
    List<Feedback> feedback,
    List<Feedback> hints,
    List<Feedback> notices,
    Optional<Text> readAs) {
  /** The code of the line that explains partial credit. */
  public static final String CREDIT = "partial-credit";

  private static final double MOST_WHEN_WRONG = 0.95;

  public Result {
    score =
        switch (verdict) {
          case CORRECT -> 1;
          case INCORRECT -> Math.round(100 * Math.max(0, Math.min(MOST_WHEN_WRONG, score))) / 100.0;
          case INVALID, UNDECIDED -> 0;
        };
    counterexamples = List.copyOf(counterexamples);
    feedback = List.copyOf(feedback);
    hints = List.copyOf(hints);
    notices = List.copyOf(notices);
  }

  /** Correct, and proved so. */
  public static Result correct() {
    return of(Verdict.CORRECT, 1, OptionalInt.empty(), List.of());
  }

  /** No difference was found, on every word up to that length and perhaps some longer ones. */
  public static Result correctUpTo(int length) {
    return of(Verdict.CORRECT, 1, OptionalInt.of(length), List.of());
  }

  /** Wrong, and proved so. */
  public static Result incorrect(double score, List<Feedback> feedback) {
    return of(Verdict.INCORRECT, score, OptionalInt.empty(), feedback);
  }

  /** Wrong on these words, each of which gets its remark. It has no credit yet. */
  public static Result wrongOn(List<Counterexample> counterexamples) {
    return incorrect(0, counterexamples.stream().map(Counterexample::feedback).toList())
        .withCounterexamples(counterexamples);
  }

  public static Result invalid(Feedback cause) {
    return of(Verdict.INVALID, 0, OptionalInt.empty(), List.of(cause));
  }

  public static Result undecided(Feedback why) {
    return of(Verdict.UNDECIDED, 0, OptionalInt.empty(), List.of(why));
  }

  private static Result of(
      Verdict verdict, double score, OptionalInt testedUpTo, List<Feedback> feedback) {
    return new Result(
        verdict, score, testedUpTo, List.of(), feedback, List.of(), List.of(), Optional.empty());
  }

  public boolean isCorrect() {
    return verdict == Verdict.CORRECT;
  }

  /** Whether this is no grading, but the server's move in a game that goes on. */
  public boolean awaitsMove() {
    return feedback.stream().anyMatch(Code.YOUR_TURN::marks);
  }

  /** {@code proved} or {@code tested}; empty if nothing was shown either way. */
  public Optional<String> certainty() {
    if (testedUpTo.isPresent()) {
      return Optional.of("tested");
    }
    return verdict.costsAttempt() ? Optional.of("proved") : Optional.empty();
  }

  /** Every remark, in the order in which they are shown. */
  public List<Feedback> remarks() {
    return joined(joined(feedback, hints), notices);
  }

  /** Sets the score, and the one line that explains it. */
  public Result withCredit(double credit, Text why) {
    return new Result(
        verdict,
        credit,
        testedUpTo,
        counterexamples,
        joined(uncredited(), List.of(Code.PARTIAL_CREDIT.saying(why))),
        hints,
        notices,
        readAs);
  }

  /** All or nothing. */
  public Result withoutCredit() {
    return new Result(
        verdict, 0, testedUpTo, counterexamples, uncredited(), hints, notices, readAs);
  }

  public Result withCounterexamples(List<Counterexample> words) {
    return new Result(verdict, score, testedUpTo, words, feedback, hints, notices, readAs);
  }

  public Result plusFeedback(List<Feedback> more) {
    return new Result(
        verdict,
        score,
        testedUpTo,
        counterexamples,
        joined(feedback, more),
        hints,
        notices,
        readAs);
  }

  public Result plusHints(List<Feedback> more) {
    return new Result(
        verdict,
        score,
        testedUpTo,
        counterexamples,
        feedback,
        joined(hints, more),
        notices,
        readAs);
  }

  public Result withReading(Text reading, List<Feedback> remarks) {
    return new Result(
        verdict,
        score,
        testedUpTo,
        counterexamples,
        feedback,
        hints,
        joined(notices, remarks),
        Optional.of(reading));
  }

  /** As much as that level shows. Why an answer could not be graded is always shown. */
  public Result at(FeedbackLevel level) {
    if (level == FeedbackLevel.HINTS || verdict != Verdict.INCORRECT) {
      return this;
    }
    boolean bare = level == FeedbackLevel.VERDICT;
    return new Result(
        verdict,
        score,
        testedUpTo,
        bare ? List.of() : counterexamples,
        bare ? List.of() : feedback,
        List.of(),
        notices,
        readAs);
  }

  private List<Feedback> uncredited() {
    return feedback.stream().filter(remark -> !Code.PARTIAL_CREDIT.marks(remark)).toList();
  }

  private static List<Feedback> joined(List<Feedback> first, List<Feedback> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
