package dev.nerode.exercise.kind.grammar.internal.symbols;

/**
 * A piece of typed notation.
 *
 * @param text a symbol's name, or any other sign
 * @param quoted whether it stood in quotes, and so is a terminal even if it looks like punctuation
 */
public record Token(String text, boolean quoted) {
  public static final String ARROW = "→";
  public static final String EMPTY_WORD = "ε";
  public static final String DOT = "·";

  /** Whether it may be read as one of these signs. */
  public boolean isAny(String signs) {
    return !quoted && text.length() == 1 && signs.contains(text);
  }
}
