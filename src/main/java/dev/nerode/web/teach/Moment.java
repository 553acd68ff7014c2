package dev.nerode.web.teach;

import dev.nerode.course.Plan;
import dev.nerode.store.Input;
import dev.nerode.store.Refusal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * A time as a form holds it. With no hour, it is the start of an opening day or the end of a last.
 */
public record Moment(String day, String hour) {
  static Moment typed(@Nullable String day, @Nullable String hour) {
    return new Moment(Input.tidy(day), Input.tidy(hour));
  }

  static Moment opening(@Nullable Instant time, ZoneId zone) {
    return of(time, zone, LocalTime.MIN);
  }

  static Moment deadline(@Nullable Instant time, ZoneId zone) {
    return of(time, zone, Plan.END_OF_DAY);
  }

  /** As a {@link Plan} takes it. */
  String written(String field) {
    if (day.isEmpty() && !hour.isEmpty()) {
      throw Refusal.badInput("teach.hour-without-day", Input.name(field));
    }
    return hour.isEmpty() ? day : day + "T" + hour;
  }

  private static Moment of(@Nullable Instant time, ZoneId zone, LocalTime unsaid) {
    if (time == null) {
      return new Moment("", "");
    }
    LocalDateTime local = LocalDateTime.ofInstant(time, zone).truncatedTo(ChronoUnit.SECONDS);
    return new Moment(
        local.toLocalDate().toString(),
        local.toLocalTime().equals(unsaid) ? "" : local.toLocalTime().toString());
  }
}
