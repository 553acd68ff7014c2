package dev.nerode.exercise.kind.grammar;

import dev.nerode.exercise.Kind;
import java.util.List;

/** The kinds of this package. */
public final class GrammarKinds {
  private GrammarKinds() {}

  public static List<Kind> all() {
    return List.of();
  }
}
