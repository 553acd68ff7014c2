package dev.nerode.exercise.kind.reasoning;

import dev.nerode.notation.UnreadableInput;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.probabilistic.Fraction;
import java.math.BigInteger;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a probability as people type it: 1/4, ¼, 0.25, 0,25, .25 or 25%. */
final class Probabilities {
  private static final Pattern FRACTION = Pattern.compile("(\\d{1,60})/(0*[1-9]\\d{0,59})");
  private static final Pattern DECIMAL =
      Pattern.compile("(?=.{0,60}\\d)(\\d{0,60})(?:[.,'](\\d{0,60}))?(%?)");

  private Probabilities() {}

  static Fraction read(String typed) {
    String text =
        Normalizer.normalize(typed, Normalizer.Form.NFKC)
            .replaceAll("[⁄∕÷]", "/")
            .replaceAll("\\s*([/%])\\s*", "$1")
            .strip();
    Matcher fraction = FRACTION.matcher(text);
    if (fraction.matches()) {
      return new Fraction(new BigInteger(fraction.group(1)), new BigInteger(fraction.group(2)));
    }
    Matcher decimal = DECIMAL.matcher(text);
    if (!decimal.matches()) {
      throw new UnreadableInput(
          Code.SYNTAX.of(
              "probabilistic.not-a-number", typed.substring(0, Math.min(40, typed.length()))));
    }
    String places = Objects.requireNonNullElse(decimal.group(2), "");
    int scale = places.length() + (decimal.group(3).isEmpty() ? 0 : 2);
    return new Fraction(new BigInteger(decimal.group(1) + places), BigInteger.TEN.pow(scale));
  }

  /** A row of them, between spaces, semicolons, or commas that a space follows. */
  static List<Fraction> readRow(String typed) {
    return Arrays.stream(typed.replaceAll("[()\\[\\]]", "").strip().split("[,;]?\\s+|;", -1))
        .map(Probabilities::read)
        .toList();
  }
}
