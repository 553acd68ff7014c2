package dev.nerode.exercise.kind.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.Verdict;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.text.Voice;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shorthand for the tests of this package. */
final class Graded {
  private Graded() {}

  static Variant variant(String fields, String given) {
    return Exercise.parse("test", fields + "\ngiven: |\n" + given.indent(2)).variant(0);
  }

  static String said(Result result) {
    return result.remarks().stream()
        .map(remark -> remark.message().in(Voice.ENGLISH))
        .collect(Collectors.joining(" "));
  }

  static void right(Variant variant, String answer) {
    Result result = variant.grade(answer);
    assertEquals(Verdict.CORRECT, result.verdict(), answer + said(result));
  }

  static void wrong(Variant variant, String answer, double score, String... remarks) {
    Result result = variant.grade(answer);
    assertEquals(Verdict.INCORRECT, result.verdict(), said(result));
    Stream.of(remarks).forEach(remark -> assertTrue(said(result).contains(remark), said(result)));
    assertEquals(score, result.score(), 0.006, said(result));
  }

  static void unreadable(Variant variant, String answer, String remark) {
    Result result = variant.grade(answer);
    assertEquals(Verdict.INVALID, result.verdict(), said(result));
    assertTrue(said(result).contains(remark), said(result));
  }

  static void refused(String fields, String given, String reason) {
    BadExercise fault = assertThrows(BadExercise.class, () -> variant(fields, given).solution());
    assertTrue(fault.getMessage().contains(reason), fault.getMessage());
  }
}
