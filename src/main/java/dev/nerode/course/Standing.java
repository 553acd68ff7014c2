package dev.nerode.course;

import dev.nerode.exercise.Verdict;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a student's submissions to one item add up to.
 *
 * @param score from 0 to 1, after any late penalty; null until an answer has counted
 * @param lastAt when the latest answer that counted arrived
 * @param override a score from the staff, which replaces the earned one
 */
public record Standing(
    int attempts,
    @Nullable Double score,
    boolean solved,
    @Nullable Instant lastAt,
    @Nullable Double override,
    String overrideComment) {

  /** The components, from {@code standing s}, which may be outer-joined. */
  public static final String COLUMNS =
      "coalesce(s.attempts, 0), s.score, coalesce(s.solved, false), s.last_at, s.override, coalesce(s.override_comment, '')";

  public static final Standing NONE = new Standing(0, null, false, null, null, "");

  /** The score that goes into the grade. */
  public @Nullable Double counted() {
    return override == null ? score : override;
  }

  /**
   * With one more answer. Answers may be added in any order.
   *
   * @param reviewed what a person gave it, which counts only if the grader left it undecided
   */
  public Standing with(
      Verdict verdict, double graded, @Nullable Double reviewed, Instant arrived, Terms terms) {
    if (verdict.costsAttempt()) {
      return with(graded, true, arrived, terms);
    }
    return verdict == Verdict.UNDECIDED && reviewed != null
        ? with(reviewed, false, arrived, terms)
        : this;
  }

  private Standing with(double earned, boolean costsAttempt, Instant arrived, Terms terms) {
    double worth = terms.worth(earned, arrived);
    boolean latest = lastAt == null || !arrived.isBefore(lastAt);
    boolean replaces =
        score == null || (terms.scoring() == Terms.Scoring.LAST ? latest : worth > score);
    return new Standing(
        attempts + (costsAttempt ? 1 : 0),
        replaces ? Double.valueOf(worth) : score,
        solved || earned == 1,
        latest ? arrived : lastAt,
        override,
        overrideComment);
  }
}
