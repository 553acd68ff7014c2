package dev.nerode.exercise.generate.described;

import dev.nerode.exercise.generate.Generator;
import java.util.List;

/** The families of this package. */
public final class DescribedGenerators {
  private DescribedGenerators() {}

  public static List<Generator> all() {
    return List.of(DescribedFamily.PROPERTIES, DescribedFamily.PATTERN);
  }
}
