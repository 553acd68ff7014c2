package dev.nerode.exercise;

import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import java.util.Set;

/**
 * A kind of exercise. A random exercise is first made fixed, by {@link #generate}; all else works
 * from the fixed fields alone. Those are what a student's problem stores, so no later change to a
 * generator changes anyone's task.
 */
public interface Kind {
  /** What stands after {@code kind:}. */
  String name();

  /** The fields of its own that a fixed exercise of this kind may have. */
  Set<String> settings();

  /**
   * The fields that stand in for the exercise's {@code generate:} block. They depend on nothing but
   * the arguments.
   */
  Fields generate(Fields exercise, Level level, SeededRandom random, Budget budget);

  /** Reads a fixed exercise, or throws {@link BadExercise}. */
  Task task(Fields exercise);
}
