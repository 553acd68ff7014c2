package dev.nerode.course.authoring;

import dev.nerode.exercise.BadExercise;
import dev.nerode.text.Text;

/**
 * Why an exercise file cannot be published.
 *
 * @param line 0 if no line is to blame
 */
public record Fault(String file, int line, Text reason) {
  static Fault in(String file, BadExercise cause) {
    return new Fault(file, cause.line(), cause.reason());
  }

  /** The reason, with its line in front. */
  public Text text() {
    return new BadExercise(reason, line).text();
  }
}
