package dev.nerode.exercise;

import dev.nerode.text.Text;
import dev.nerode.text.Voice;

/** A mistake in an exercise file, with its line; 0 if no line is to blame. */
public final class BadExercise extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Text reason;
  private final int line;

  public BadExercise(Text reason, int line) {
    super(null, null, false, false);
    this.reason = reason;
    this.line = line;
  }

  public Text reason() {
    return reason;
  }

  public int line() {
    return line;
  }

  /** The reason, with its line in front. */
  public Text text() {
    return line == 0 ? reason : Text.of("place.line", line, reason);
  }

  @Override
  public String getMessage() {
    return text().in(Voice.ENGLISH);
  }
}
