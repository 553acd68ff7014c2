package dev.nerode.exercise.kind;

import dev.nerode.exercise.Kind;
import dev.nerode.exercise.kind.build.BuildKinds;
import dev.nerode.exercise.kind.finite.FiniteKinds;
import dev.nerode.exercise.kind.grammar.GrammarKinds;
import dev.nerode.exercise.kind.reasoning.ReasoningKinds;
import dev.nerode.exercise.kind.run.RunKinds;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Every kind, by name. */
public final class Kinds {
  private static final List<Kind> ALL =
      Stream.of(
              BuildKinds.all(),
              FiniteKinds.all(),
              GrammarKinds.all(),
              RunKinds.all(),
              ReasoningKinds.all())
          .flatMap(List::stream)
          .toList();

  private Kinds() {}

  public static List<Kind> all() {
    return ALL;
  }

  public static Optional<Kind> named(String name) {
    return ALL.stream().filter(kind -> kind.name().equalsIgnoreCase(name.strip())).findFirst();
  }
}
