package dev.nerode.exercise.kind.reasoning;

import dev.nerode.exercise.Kind;
import java.util.List;

/** The kinds of this package. */
public final class ReasoningKinds {
  private ReasoningKinds() {}

  public static List<Kind> all() {
    return List.of(new PumpingKind(), new ProbabilisticKind(), new NeuronsKind(), new QuizKind());
  }
}
