package dev.nerode.course;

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

  static final Standing NONE = new Standing(0, null, false, null, null, "");

  /** The score that goes into the grade. */
  public @Nullable Double counted() {
    return override == null ? score : override;
  }

  /** With one more answer that has a score. Answers may be added in any order. */
  Standing with(double earned, boolean costsAttempt, Instant arrived, Terms terms) {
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
