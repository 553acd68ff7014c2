package dev.nerode.web.student;

import dev.nerode.course.Terms;
import dev.nerode.text.Text;
import java.time.Duration;
import java.time.Instant;

/**
 * How an assignment stands to its due time.
 *
 * @param tone the CSS class of its badge
 */
public record Deadline(Text label, String tone, boolean closed) {
  static Deadline of(Terms terms, Instant now) {
    if (terms.isClosed(now)) {
      return new Deadline(Text.of("student.closed"), "", true);
    } else if (terms.isLate(now)) {
      return new Deadline(Text.of("student.late-window"), "warn", false);
    } else if (terms.due() == null) {
      return new Deadline(Text.of("student.no-deadline"), "", false);
    }
    Duration left = Duration.between(now, terms.due());
    if (left.toDays() >= 2) {
      return new Deadline(Text.of("student.days-left", left.toDays()), "", false);
    }
    Text label =
        left.toHours() >= 1
            ? Text.of("student.hours-left", left.toHours())
            : Text.of("student.minutes-left", left.toMinutes());
    return new Deadline(label, "warn", false);
  }
}
