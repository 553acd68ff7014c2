package dev.nerode.exercise;

import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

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

  /**
   * The fields that decide the answer, or a part of it that earns credit. Whoever has the solution
   * of one exercise has that much of any other in which these are the same. With none, all
   * exercises of the kind give each other away.
   */
  default List<String> decidedBy() {
    return Stream.of("reference", "given")
        .filter(settings()::contains)
        .findFirst()
        .map(List::of)
        .orElseGet(() -> settings().stream().sorted().toList());
  }
}
