package dev.nerode.exercise.grade;

import dev.nerode.exercise.Fields;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.regular.RegularLanguage;
import java.util.List;

/**
 * What is asked of an answer that is a machine.
 *
 * @param settings the exercise's fields, of which each judge reads its own
 * @param operands languages that the student was given, and that are not the one asked for
 */
public record Demands(
    AnswerType answer, Alphabet alphabet, Fields settings, List<RegularLanguage> operands) {
  public Demands(AnswerType answer, Alphabet alphabet, Fields settings) {
    this(answer, alphabet, settings, List.of());
  }
}
