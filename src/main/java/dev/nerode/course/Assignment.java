package dev.nerode.course;

import dev.nerode.exercise.FeedbackLevel;
import dev.nerode.store.Row;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** Exercises that a course is set, on the same terms. See {@link Terms} for what those mean. */
@Entity
@DynamicUpdate
public class Assignment extends Row {
  public long courseId;
  public String title = "";
  public boolean published;
  public double maxPoints;
  public @Nullable Instant opens;
  public @Nullable Instant due;
  public @Nullable Instant lateUntil;
  public int latePenalty;
  public @Nullable Integer maxAttempts;

  @Enumerated(EnumType.STRING)
  public Terms.Scoring scoring = Terms.Scoring.BEST;

  @Enumerated(EnumType.STRING)
  public FeedbackLevel feedback = FeedbackLevel.HINTS;

  @Enumerated(EnumType.STRING)
  public Terms.Solutions solutions = Terms.Solutions.AFTER_CLOSE;

  public boolean redraw;

  public Terms terms() {
    return new Terms(
        opens, due, lateUntil, latePenalty, maxAttempts, scoring, feedback, solutions, redraw);
  }
}
