package dev.nerode.exercise.grade.regular;

import dev.nerode.exercise.Result;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.text.Feedback;
import dev.nerode.text.Voice;
import java.util.List;
import java.util.stream.Collectors;

/** Short ways to set an exercise and to read its results. */
public final class Graded {
  private Graded() {}

  /** An exercise of those YAML lines, with a machine in the named field. */
  public static Variant variant(String lines, String field, String machine) {
    return Exercise.parse("test", lines + "\n" + field + ": |\n" + machine.indent(2)).variant(0);
  }

  public static Variant construct(String answer, String reference) {
    return variant("kind: construct\nanswer: " + answer, "reference", reference);
  }

  public static List<String> codes(Result result) {
    return result.remarks().stream().map(Feedback::code).toList();
  }

  /** All that is said under that code, in English. */
  public static String said(Result result, String code) {
    return result.remarks().stream()
        .filter(remark -> remark.code().equals(code))
        .map(remark -> remark.message().in(Voice.ENGLISH))
        .collect(Collectors.joining(" "));
  }
}
