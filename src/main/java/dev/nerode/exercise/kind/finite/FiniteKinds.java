package dev.nerode.exercise.kind.finite;

import dev.nerode.exercise.Kind;
import java.util.List;

/** The kinds of this package. */
public final class FiniteKinds {
  private FiniteKinds() {}

  public static List<Kind> all() {
    return List.of();
  }
}
