package dev.nerode.notation;

import dev.nerode.text.Voice;
import dev.nerode.theory.Machine;
import dev.nerode.theory.regular.Regex;

/** Writes machines in our own text form, one transition a line. */
public final class TextWriter {
  private TextWriter() {}

  public static String write(Machine machine, Voice voice) {
    throw new UnsupportedOperationException("PENDING notation");
  }

  public static String write(Machine machine) {
    return write(machine, Voice.ENGLISH);
  }

  /** The expression alone, on one line. */
  public static String write(Regex regex, Voice voice) {
    throw new UnsupportedOperationException("PENDING notation");
  }
}
