package dev.nerode.exercise.sheet;

import dev.nerode.notation.UnreadableInput;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import java.util.function.Function;

/**
 * One line or cell of an answer, trimmed, with the line on which it stood; 0 if it was left out.
 */
public record Entry(String text, int line) {
  static final Entry ABSENT = new Entry("", 0);

  public boolean isBlank() {
    return text.isEmpty();
  }

  /** A syntax error to throw, placed on this entry's line. */
  public UnreadableInput unreadable(Text why) {
    return new UnreadableInput(new Feedback("syntax", why), line, 0);
  }

  /** Reads the text with another reader, and places its faults on this entry's line. */
  public <T> T parsed(Function<String, T> reader) {
    try {
      return reader.apply(text);
    } catch (UnreadableInput e) {
      throw new UnreadableInput(e.reason(), line, 0);
    }
  }
}
