package dev.nerode.fuzz;

import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.notation.TextDecoder;

/** Exercise files, as far as their first variant. */
public final class ExerciseFuzzer {
  private ExerciseFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    try {
      Fuzz.say(Exercise.parse("fuzzed", TextDecoder.decode(bytes)).variant(1).statement());
    } catch (BadExercise refusal) {
      Fuzz.say(refusal.text());
    }
  }
}
