package dev.nerode.exercise.generate.regular;

import dev.nerode.exercise.generate.Generator;
import java.util.List;

/** The families of this package. */
public final class RegularGenerators {
  private RegularGenerators() {}

  public static List<Generator> all() {
    return List.of();
  }
}
