package dev.nerode.notation;

import dev.nerode.notation.described.DescriptionReader;
import dev.nerode.notation.jflap.JflapReader;
import dev.nerode.text.Feedback;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Machine;

/** Reads a machine in any notation that we know. Bad input throws {@link UnreadableInput}. */
public final class MachineReader {
  private MachineReader() {}

  /** A finite automaton comes back as a Dfa if it is deterministic and not declared an NFA. */
  public static Reading read(String text, ReadOptions options) {
    Reading reading = readUnfinished(text, options);
    for (Feedback notice : reading.notices()) {
      if (Code.NO_START_STATE.marks(notice)) {
        throw new UnreadableInput(notice);
      }
    }
    return reading;
  }

  public static Machine read(String text) {
    return read(text, ReadOptions.NONE).machine();
  }

  /**
   * For editors: as {@link #read}, but a machine may lack its start state. Then state 0 stands in,
   * and a notice has the code {@code no-start-state}.
   */
  public static Reading readUnfinished(String text, ReadOptions options) {
    Limits.BYTES.check(text.length());
    if (JflapReader.recognizes(text)) {
      return JflapReader.read(text, options);
    }
    if (DescriptionReader.recognizes(text)) {
      return Reading.of(DescriptionReader.read(text));
    }
    return TextReader.read(SourceLines.of(text), options);
  }
}
