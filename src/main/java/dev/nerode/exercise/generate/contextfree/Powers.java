package dev.nerode.exercise.generate.contextfree;

import dev.nerode.text.internal.Scripts;

/** Writes powers of symbols, such as b²ⁿ⁺¹. */
final class Powers {

  private Powers() {}

  /** Such as 2n+1. */
  static String term(int factor, String variable, int offset) {
    return (factor == 1 ? "" : String.valueOf(factor))
        + variable
        + (offset == 0 ? "" : "+" + offset);
  }

  static String of(char symbol, String exponent) {
    return symbol + Scripts.raised(exponent);
  }
}
