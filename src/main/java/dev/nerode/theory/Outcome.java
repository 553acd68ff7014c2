package dev.nerode.theory;

/** How a run ended. */
public enum Outcome {
  ACCEPT,
  REJECT,
  /** Proved never to halt. */
  LOOP,
  /** Stopped before it halted, which proves nothing. */
  CUT_OFF;

  public static Outcome of(boolean accepted) {
    return accepted ? ACCEPT : REJECT;
  }
}
