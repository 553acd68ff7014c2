package dev.nerode.course;

import dev.nerode.exercise.FeedbackLevel;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rules of an assignment.
 *
 * @param lateUntil the end of the late window; without one, the assignment closes when it is due
 * @param latePenalty the percentage of its score that a late answer loses
 * @param maxAttempts for each exercise, over all its variants; null for no limit
 * @param redraw whether a student may trade their variant for a new one
 */
public record Terms(
    @Nullable Instant opens,
    @Nullable Instant due,
    @Nullable Instant lateUntil,
    int latePenalty,
    @Nullable Integer maxAttempts,
    Scoring scoring,
    FeedbackLevel feedback,
    Solutions solutions,
    boolean redraw) {

  /** The components, from the view {@code terms t}. */
  public static final String COLUMNS =
      "t.opens, t.due, t.late_until, t.late_penalty, t.max_attempts, t.scoring, t.feedback, t.solutions, t.redraw";

  /** The most that a request is credited for waiting, or its sender could hold its body back. */
  public static final Duration LONGEST_WAIT = Duration.ofSeconds(30);

  /** Which attempt counts. */
  public enum Scoring {
    BEST,
    LAST
  }

  /** When a student sees the solution of their variant. */
  public enum Solutions {
    NEVER,
    AFTER_CLOSE,
    /** Once it is solved, or no attempt is left, or the assignment has closed. */
    WHEN_DONE
  }

  public @Nullable Instant closes() {
    return lateUntil == null ? due : lateUntil;
  }

  public boolean hasOpened(Instant at) {
    return opens == null || !at.isBefore(opens);
  }

  public boolean isLate(Instant at) {
    return due != null && at.isAfter(due);
  }

  public boolean isClosed(Instant at) {
    Instant closes = closes();
    return closes != null && at.isAfter(closes);
  }

  public boolean allowsAnother(int attemptsUsed) {
    return maxAttempts == null || attemptsUsed < maxAttempts;
  }

  /**
   * After when an answer must have arrived for its exercise to score differently on these terms
   * than on the others; empty if none can. An extension only ever makes fewer answers late.
   */
  Optional<Instant> scoresDifferSince(Terms other) {
    if (scoring != other.scoring) {
      return Optional.of(Instant.EPOCH);
    }
    if (Objects.equals(due, other.due) && latePenalty == other.latePenalty) {
      return Optional.empty();
    }
    return Stream.of(this, other)
        .filter(terms -> terms.latePenalty > 0)
        .flatMap(terms -> Stream.ofNullable(terms.due))
        .min(Comparator.naturalOrder());
  }

  /** What a score is worth if its answer arrived then. */
  public double worth(double score, Instant arrived) {
    return isLate(arrived) ? Math.round(score * (100 - latePenalty) * 100) / 10_000.0 : score;
  }
}
