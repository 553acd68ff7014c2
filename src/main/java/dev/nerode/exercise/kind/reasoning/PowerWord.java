package dev.nerode.exercise.kind.reasoning;

import dev.nerode.notation.Spelling;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.text.internal.Scripts;
import dev.nerode.theory.Alphabet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A word written with powers, such as {@code a^n b^(2n+1)} or {@code (ab)³}, for a known n. */
final class PowerWord {
  static final int LONGEST = 600;
  private static final Pattern RUN = Pattern.compile("(.)\\1{3,}");

  private final String text;
  private final int n;
  private int at;

  private PowerWord(String typed, int n) {
    if (typed.length() > 2 * LONGEST
        || typed.chars().filter(sign -> sign == '(' || sign == '{').count() > 50) {
      throw tooLong();
    }
    this.text = Scripts.withCarets(typed).replace('−', '-').replaceAll("[\"“”'‘’`]", "").strip();
    this.n = n;
  }

  static String read(String typed, Alphabet alphabet, int n) {
    if (alphabet.spells(typed) && typed.length() <= LONGEST) {
      return typed;
    }
    PowerWord reader = new PowerWord(typed.replaceFirst("^[wxy]\\s*=", ""), n);
    return Spelling.isEmptyWord(reader.text) ? "" : reader.whole(reader.word(alphabet));
  }

  /** A number, which may be worked out from n. */
  static int number(String typed, int n) {
    PowerWord reader = new PowerWord(typed.replaceFirst("^[inp]\\s*=", ""), n);
    return reader.whole(reader.natural(reader.sum()));
  }

  /** The word with its long runs as powers, in a form that {@link #read} takes. */
  static Text written(String word) {
    return Text.word(
        RUN.matcher(word)
            .replaceAll(
                run ->
                    Matcher.quoteReplacement(run.group(1) + Scripts.raised(run.group().length()))));
  }

  private <T> T whole(T value) {
    if (peek() != 0) {
      throw unreadable();
    }
    return value;
  }

  private String word(Alphabet alphabet) {
    StringBuilder word = new StringBuilder();
    while (peek() != 0 && (peek() != ')' || alphabet.contains(')'))) {
      String base;
      if (alphabet.contains(peek())) {
        base = String.valueOf(text.charAt(at++));
      } else if (takes("(")) {
        base = closed(word(alphabet), ")");
      } else if (takes("·.")) {
        continue;
      } else {
        throw new UnreadableInput(
            Code.UNKNOWN_SYMBOL.of("pumping.unknown-symbol", peek(), alphabet.symbols()));
      }
      int times = takes("^") ? natural(operand()) : 1;
      if (word.length() + (long) times * base.length() > LONGEST) {
        throw tooLong();
      }
      word.append(base.repeat(times));
    }
    return word.toString();
  }

  private long sum() {
    long sum = product();
    while (peek() == '+' || peek() == '-') {
      sum = bounded(text.charAt(at++) == '+' ? sum + product() : sum - product());
    }
    return sum;
  }

  private long product() {
    long product = power();
    while (takes("*·×") || "np(".indexOf(peek()) >= 0) {
      product = bounded(product * power());
    }
    return product;
  }

  private long power() {
    long base = operand();
    if (!takes("^")) {
      return base;
    }
    long power = 1;
    for (int times = natural(operand()); times > 0; times--) {
      power = bounded(power * base);
    }
    return power;
  }

  private long operand() {
    if (takes("({")) {
      return closed(sum(), ")}");
    }
    if (takes("np")) {
      return n;
    }
    int first = at;
    long number = 0;
    while (at < text.length() && '0' <= text.charAt(at) && text.charAt(at) <= '9') {
      number = bounded(10 * number + text.charAt(at++) - '0');
    }
    if (at == first) {
      throw unreadable();
    }
    // a^2n is a to the 2n, since n is no symbol.
    return at < text.length() && "np".indexOf(text.charAt(at)) >= 0 && takes("np")
        ? bounded(number * n)
        : number;
  }

  private <T> T closed(T value, String signs) {
    if (!takes(signs)) {
      throw unreadable();
    }
    return value;
  }

  private boolean takes(String signs) {
    boolean found = signs.indexOf(peek()) >= 0;
    at += found ? 1 : 0;
    return found;
  }

  private char peek() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : 0;
  }

  private int natural(long value) {
    if (value < 0) {
      throw unreadable();
    }
    return (int) value;
  }

  private static long bounded(long value) {
    if (Math.abs(value) > 2 * LONGEST) {
      throw tooLong();
    }
    return value;
  }

  private UnreadableInput unreadable() {
    return new UnreadableInput(
        Code.SYNTAX.of("pumping.unreadable", text.substring(0, Math.min(60, text.length()))));
  }

  private static UnreadableInput tooLong() {
    return new UnreadableInput(Code.TOO_LARGE.of("pumping.too-long", LONGEST, 2 * LONGEST));
  }
}
