package dev.nerode.notation;

import dev.nerode.theory.Machine;

/** Reads a machine in any notation that we know. Bad input throws {@link UnreadableInput}. */
public final class MachineReader {
  private MachineReader() {}

  /** A finite automaton comes back as a Dfa if it is deterministic and not declared an NFA. */
  public static Reading read(String text, ReadOptions options) {
    throw new UnsupportedOperationException("PENDING notation");
  }

  public static Machine read(String text) {
    return read(text, ReadOptions.NONE).machine();
  }
}
