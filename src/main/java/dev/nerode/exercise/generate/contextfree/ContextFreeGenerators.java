package dev.nerode.exercise.generate.contextfree;

import dev.nerode.exercise.generate.Generator;
import java.util.List;

/** The families of this package. */
public final class ContextFreeGenerators {
  private ContextFreeGenerators() {}

  public static List<Generator> all() {
    return List.of();
  }
}
