package dev.nerode.web.teach;

import dev.nerode.course.Assignment;
import dev.nerode.course.Course;
import dev.nerode.text.Lang;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What every page of a course shows round its content.
 *
 * @param instructor whether the visitor may change the course, and not only its grades
 * @param toReview how many undecided answers wait
 */
public record CourseFrame(Course course, boolean instructor, int toReview, Lang lang) {
  public static String path(long courseId) {
    return "/teach/courses/" + courseId;
  }

  public String home() {
    return path(course.id);
  }

  /** A moment on the course's clock. */
  public String time(@Nullable Instant moment) {
    return moment == null
        ? "—"
        : DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
            .withLocale(Locale.forLanguageTag(lang.code()))
            .format(moment.atZone(course.zone()));
  }

  /** Where an assignment is in its life: the end of a message's key. */
  public String stage(Assignment assignment) {
    Instant now = Instant.now();
    if (!assignment.published) {
      return "draft";
    }
    if (!assignment.terms().hasOpened(now)) {
      return "scheduled";
    }
    if (assignment.terms().isClosed(now)) {
      return "closed";
    }
    return assignment.terms().isLate(now) ? "late" : "open";
  }
}
