package dev.nerode.exercise.kind.grammar;

/**
 * A piece of typed notation.
 *
 * @param text a symbol's name, or any other sign
 * @param quoted whether it stood in quotes, and so is a terminal even if it looks like punctuation
 */
record Token(String text, boolean quoted) {
  static final String ARROW = "→";
  static final String EMPTY_WORD = "ε";
  static final String DOT = "·";

  /** Whether it may be read as one of these signs. */
  boolean isAny(String signs) {
    return !quoted && text.length() == 1 && signs.contains(text);
  }
}
