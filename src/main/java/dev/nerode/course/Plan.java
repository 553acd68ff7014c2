package dev.nerode.course;

import dev.nerode.exercise.FeedbackLevel;
import dev.nerode.store.Input;
import dev.nerode.store.Refusal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An assignment as an instructor describes it, not yet checked. Only the title and some exercise
 * are needed. Times are ISO 8601; with no offset they are in the course's time zone.
 *
 * @param exercises the ids of those that are in no pool
 * @param points by id; 10 for an exercise that is not named
 */
public record Plan(
    @Nullable String title,
    @Nullable List<String> exercises,
    @Nullable Map<String, Double> points,
    @Nullable List<PoolPlan> pools,
    @Nullable Boolean published,
    @Nullable String opens,
    @Nullable String due,
    @Nullable String lateUntil,
    @Nullable Integer latePenalty,
    @Nullable Integer maxAttempts,
    @Nullable String scoring,
    @Nullable String feedback,
    @Nullable String solutions,
    @Nullable Boolean redraw) {

  public static final double DEFAULT_POINTS = 10;
  public static final LocalTime END_OF_DAY = LocalTime.of(23, 59, 59);

  /** Any {@code choose} of these exercises, each for the same points. */
  public record PoolPlan(
      @Nullable List<String> exercises,
      @Nullable Integer choose,
      @Nullable Double points,
      @Nullable Boolean drawn) {}

  /** Open at once, with every default. */
  public static Plan of(String title, List<String> exercises) {
    return new Plan(
        title, exercises, null, null, null, null, null, null, null, null, null, null, null, null);
  }

  Terms terms(ZoneId zone) {
    Instant opensAt = time(opens, "opens", zone, LocalTime.MIN);
    Instant dueAt = deadline(due, "due", zone);
    Instant lateUntilAt = deadline(lateUntil, "lateUntil", zone);
    if (opensAt != null && dueAt != null && !opensAt.isBefore(dueAt)) {
      throw Refusal.badInput("course.due-before-opens");
    }
    if (lateUntilAt != null && (dueAt == null || lateUntilAt.isBefore(dueAt))) {
      throw Refusal.badInput("course.late-before-due");
    }
    return new Terms(
        opensAt,
        dueAt,
        lateUntilAt,
        latePenalty == null ? 0 : Input.between(latePenalty, "latePenalty", 0, 100),
        maxAttempts == null ? null : Input.between(maxAttempts, "maxAttempts", 1, 1_000_000),
        choice(scoring, "scoring", Terms.Scoring.BEST),
        choice(feedback, "feedback", FeedbackLevel.HINTS),
        choice(solutions, "solutions", Terms.Solutions.AFTER_CLOSE),
        Boolean.TRUE.equals(redraw));
  }

  /** A day with no time means its last second. */
  public static @Nullable Instant deadline(@Nullable String value, String field, ZoneId zone) {
    return time(value, field, zone, END_OF_DAY);
  }

  private static @Nullable Instant time(
      @Nullable String value, String field, ZoneId zone, LocalTime ofDay) {
    String text = Input.optionalLine(value, field, 100).replace(' ', 'T');
    if (text.isEmpty()) {
      return null;
    }
    try {
      if (text.matches("[12]\\d{3}-.{5}")) {
        return LocalDate.parse(text).atTime(ofDay).atZone(zone).toInstant();
      }
      if (text.matches("[12]\\d{3}-.{5}T[\\d:.]+")) {
        return LocalDateTime.parse(text).atZone(zone).toInstant();
      }
      if (text.matches("[12]\\d{3}-.*")) {
        return OffsetDateTime.parse(text.replaceFirst("([+-]\\d\\d)(\\d\\d)$", "$1:$2"))
            .toInstant();
      }
    } catch (DateTimeParseException e) {
      throw Refusal.badInput("course.bad-time", Input.name(field), text);
    }
    throw Refusal.badInput("course.bad-time", Input.name(field), text);
  }

  private static <E extends Enum<E>> E choice(@Nullable String value, String field, E otherwise) {
    return value == null ? otherwise : Input.choice(value, field, otherwise.getDeclaringClass());
  }
}
