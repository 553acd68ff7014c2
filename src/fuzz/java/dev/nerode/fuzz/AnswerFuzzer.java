package dev.nerode.fuzz;

import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.bank.Bank;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.notation.TextDecoder;
import dev.nerode.text.Feedback;
import dev.nerode.theory.Budget;
import java.util.List;

/** Answers in parts, with each kind's own parsers. The first line chooses a bundled exercise. */
public final class AnswerFuzzer {
  static final List<Variant> VARIANTS =
      Bank.bundled().all().stream()
          .map(exercise -> exercise.variant(1))
          .filter(variant -> variant.form() instanceof Sheet)
          .toList();

  private static final long WORK = 200_000;

  private AnswerFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    String[] parts = TextDecoder.decode(bytes).split("\n", 2);
    if (parts.length == 2 && parts[0].matches("\\d{1,4}")) {
      Variant variant = VARIANTS.get(Integer.parseInt(parts[0]) % VARIANTS.size());
      for (Feedback feedback : variant.grade(parts[1], Budget.of(WORK)).feedback()) {
        Fuzz.say(feedback.message());
        if (feedback.code().equals("grader-failed")) {
          throw new AssertionError("the grader of " + variant.kind() + " failed");
        }
      }
    }
  }
}
