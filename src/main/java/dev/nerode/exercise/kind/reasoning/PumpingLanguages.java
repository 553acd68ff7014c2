package dev.nerode.exercise.kind.reasoning;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Level;
import dev.nerode.notation.described.DescriptionProse;
import dev.nerode.text.Text;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.described.DescribedLanguage;
import java.util.List;

/** Languages for the pumping game. The regular ones are written to look like the others. */
final class PumpingLanguages {
  private final SeededRandom random;
  private final String symbols;
  private final int k;

  PumpingLanguages(SeededRandom random) {
    this.random = random;
    this.symbols = random.pick(List.of("abc", "bac", "012", "102", "cde", "acb"));
    this.k = random.between(2, 4);
  }

  Fields draw(Level level, boolean regular) {
    return random.pick(regular ? regular(level) : notRegular(level));
  }

  private List<Fields> notRegular(Level level) {
    return switch (level) {
      case EASY ->
          List.of(
              refuted("A^m B^m | m >= 0", "A^n B^n", "more"),
              refuted("A^m B^(Km) | m >= 1", "A^n B^(Kn)", "more"),
              refuted("A^(Km) B^m | m >= 0", "A^(Kn) B^n", "more"),
              refuted("A^m B^(m+K) | m >= 0", "A^n B^(n+K)", "more"),
              refuted("A^m C B^m | m >= 0", "A^n C B^n", "more"),
              refuted("A^k B^m | k <= m", "A^n B^n", "more"));
      case MEDIUM ->
          List.of(
              refuted("A^k B^m | k > m", "A^(n+1) B^n", "fewer"),
              refuted("A^k B^m | k >= Km", "A^(Kn) B^n", "fewer"),
              refuted("A^k B^m C^(k+m)", "A^n C^n", "more"),
              refuted("A^m B^k A^m | k >= 1", "A^n B A^n", "more"),
              refuted("w w^R | w in {A, B}*", "A^n B B A^n", "more"),
              refuted("w C w | w in {A, B}*", "A^n C A^n", "more"),
              refuted("A^k B^m | m <= k <= Km", "A^n B^n", "fewer"));
      case HARD ->
          List.of(
              refuted("w w | w in {A, B}*", "A^n B A^n B", "more"),
              refuted("A^(m^2) | m >= 0", "A^(n^2)", "squares"),
              refuted("A^m | m is prime", "A^" + random.pick(List.of(23, 29, 31)), "primes"),
              refuted("A^(K^m) | m >= 0", "A^" + (k == 2 ? 32 : k == 3 ? 27 : 64), "powers"),
              refuted("A^k B^m C^m | k >= 0, k <= m", "A^n B^n C^n", "more"),
              refuted("A^m w | |w| <= m, w in {B, C}*", "A^n B^n", "fewer"));
    };
  }

  private List<Fields> regular(Level level) {
    return switch (level) {
      case EASY ->
          List.of(
              pattern("A^k B^m | k >= K, m >= 1"),
              disguised("A^m A^m B | m >= 1", "AA(AA)*B"),
              pattern("A^(Kk) B^m | m >= 1"),
              pattern("A^m B^k | m <= K"));
      case MEDIUM ->
          List.of(
              pattern("A^k B^m | k + m is even"),
              pattern("A^k B^m | k + m >= K"),
              pattern("A^m C^k | m mod K = 1, k >= 2"),
              pattern("A^m B^m C^k | m <= 2"));
      case HARD ->
          List.of(
              pattern("A^k B^m | (k - m) mod K = 0"),
              pattern("A^m B^m C^k | m <= 3, k is odd"),
              disguised("(AB)^m A (BA)^m | m >= 0", "A(BABA)*"),
              disguised("A^m w A^m | m >= 1, w in {A, B}*", "A(A+B)*A"));
    };
  }

  private Fields refuted(String shape, String witness, String argument) {
    return pattern(shape)
        .with("witness", filled(witness))
        .with("argument", Text.of("pumping.argument-" + argument, symbols.charAt(0), k));
  }

  /** A pattern whose form does not show that it is regular, with an expression that does. */
  private Fields disguised(String shape, String expression) {
    return Fields.NONE
        .with(
            "description",
            DescriptionProse.of((DescribedLanguage) pattern(shape).machine("reference")))
        .with("reference", "type: regex\n" + filled(expression) + "\n");
  }

  private Fields pattern(String shape) {
    return Fields.NONE.with("reference", "type: pattern\n" + filled(shape) + "\n");
  }

  private String filled(String template) {
    return template
        .replace("K", String.valueOf(k))
        .replace('A', symbols.charAt(0))
        .replace('B', symbols.charAt(1))
        .replace('C', symbols.charAt(2));
  }
}
