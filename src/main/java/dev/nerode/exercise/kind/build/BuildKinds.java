package dev.nerode.exercise.kind.build;

import dev.nerode.exercise.Kind;
import java.util.List;

/** The kinds of this package. */
public final class BuildKinds {
  private BuildKinds() {}

  public static List<Kind> all() {
    return List.of(
        new ConstructKind(),
        new ConvertKind(),
        new MinimizeKind(),
        new CombineKind(),
        new RepairKind());
  }
}
