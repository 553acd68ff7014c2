package dev.nerode.notation;

import dev.nerode.text.internal.Code;
import java.util.Locale;

/** How large an input may be. Past a limit it is refused as {@code too-large}. */
public enum Limits {
  /** Bytes of a file, or characters of a text. */
  BYTES(4_000_000),
  LINES(120_000),
  /** Characters in one line of a text. */
  WIDTH(600_000),
  STATES(20_000),
  /** Transitions, rules or table cells, after shorthand is spelled out. */
  TRANSITIONS(100_000),
  /** Symbols of an input alphabet. */
  SYMBOLS(256),
  /** Symbols in an expression, in a grammar's rules, or in all that a machine pushes. */
  LENGTH(250_000),
  /** Characters in the name of a nonterminal or a stack symbol. */
  NAME(200),
  /** Brackets, repetitions, XML elements or building blocks inside one another. */
  NESTING(200),
  TAPES(10);

  private final int most;

  Limits(int most) {
    this.most = most;
  }

  public int most() {
    return most;
  }

  /** Throws {@link UnreadableInput} if the count is past this limit. */
  public void check(long count) {
    if (count > most) {
      String key = "notation.too-large-" + name().toLowerCase(Locale.ROOT);
      throw new UnreadableInput(Code.TOO_LARGE.of(key, most));
    }
  }
}
