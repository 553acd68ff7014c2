package dev.nerode.exercise;

/** What became of an answer. */
public enum Verdict {
  CORRECT,
  INCORRECT,
  /** Unreadable, or past a size limit. */
  INVALID,
  /** The budget ended before the least evidence that the exercise asks for. */
  UNDECIDED;

  public boolean costsAttempt() {
    return this == CORRECT || this == INCORRECT;
  }
}
