package dev.nerode.notation;

import dev.nerode.text.Feedback;
import dev.nerode.text.Voice;

/**
 * Input that cannot be read, with its cause and place. Lines and columns count from 1; 0 is
 * unknown.
 */
public final class UnreadableInput extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Feedback reason;
  private final int line;
  private final int column;

  public UnreadableInput(Feedback reason, int line, int column) {
    super(null, null, false, false);
    this.reason = reason;
    this.line = line;
    this.column = column;
  }

  public UnreadableInput(Feedback reason) {
    this(reason, 0, 0);
  }

  /** The cause alone, without its place. */
  public Feedback reason() {
    return reason;
  }

  public int line() {
    return line;
  }

  public int column() {
    return column;
  }

  /** The cause, with its place in front. */
  public Feedback feedback() {
    if (line == 0) {
      return reason;
    }
    return column == 0
        ? Feedback.of(reason.code(), "place.line", line, reason.message())
        : Feedback.of(reason.code(), "place.line-column", line, column, reason.message());
  }

  @Override
  public String getMessage() {
    return feedback().message().in(Voice.ENGLISH);
  }
}
