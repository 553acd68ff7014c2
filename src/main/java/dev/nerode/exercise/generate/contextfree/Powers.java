package dev.nerode.exercise.generate.contextfree;

/** Writes powers of symbols, such as b²ⁿ⁺¹. */
final class Powers {
  private static final String PLAIN = "0123456789+nm";
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺ⁿᵐ";

  private Powers() {}

  /** Such as 2n+1. */
  static String term(int factor, String variable, int offset) {
    return (factor == 1 ? "" : String.valueOf(factor))
        + variable
        + (offset == 0 ? "" : "+" + offset);
  }

  static String of(char symbol, String exponent) {
    StringBuilder power = new StringBuilder().append(symbol);
    exponent.chars().forEach(plain -> power.append(RAISED.charAt(PLAIN.indexOf(plain))));
    return power.toString();
  }
}
