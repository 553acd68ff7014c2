package dev.nerode.text.internal;

import java.text.Normalizer;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Superscripts and subscripts, as far as Unicode has them. */
public final class Scripts {
  private static final String PLAIN = "0123456789+-()ijklmnprstR";
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁱʲᵏˡᵐⁿᵖʳˢᵗᴿ";
  private static final Pattern RAISED_RUN = Pattern.compile("[" + RAISED + "]+");

  private Scripts() {}

  public static boolean canRaise(String exponent) {
    return exponent.chars().allMatch(sign -> PLAIN.indexOf(sign) >= 0);
  }

  /** An exponent that {@link #canRaise} allows, such as 2n+1, as ²ⁿ⁺¹. */
  public static String raised(Object exponent) {
    return mapped(exponent, sign -> RAISED.charAt(PLAIN.indexOf(sign)));
  }

  /** The digits of a number as subscripts. */
  public static String lowered(Object number) {
    return mapped(number, digit -> digit - '0' + '₀');
  }

  /** Superscripts and subscripts as the signs that they stand for. */
  public static String level(String scripts) {
    return Normalizer.normalize(scripts, Normalizer.Form.NFKC);
  }

  /** The text with {@code ^(2n)} for each superscript such as ²ⁿ. */
  public static String withCarets(String text) {
    return RAISED_RUN.matcher(text).replaceAll(run -> "^(" + level(run.group()) + ")");
  }

  private static String mapped(Object text, IntUnaryOperator sign) {
    return text.toString()
        .chars()
        .map(sign)
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }
}
