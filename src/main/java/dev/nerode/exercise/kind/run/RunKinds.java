package dev.nerode.exercise.kind.run;

import dev.nerode.exercise.Kind;
import java.util.List;

/** The kinds of this package. */
public final class RunKinds {
  private RunKinds() {}

  public static List<Kind> all() {
    return List.of(new TraceKind(), new BusyBeaverKind());
  }
}
