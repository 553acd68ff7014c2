package dev.nerode.exercise.kind.run;

import dev.nerode.exercise.Kind;
import dev.nerode.exercise.internal.DrawnKind;
import java.util.List;
import java.util.Set;

/** The kinds of this package. */
public final class RunKinds {
  private RunKinds() {}

  public static List<Kind> all() {
    return List.of(
        new DrawnKind(
                "trace",
                Set.of("given", "word", "ask", "steps", "encoded", "by"),
                TraceKind::generate,
                TraceKind::read)
            .withAnswerIn("given", "word"),
        new DrawnKind(
                "busy-beaver",
                Set.of("states", "ones", "exactly"),
                BusyBeaverKind::generate,
                BusyBeaverKind::read)
            .withAnswerIn());
  }
}
