package dev.nerode.exercise.kind.reasoning;

import dev.nerode.exercise.Kind;
import dev.nerode.exercise.internal.DrawnKind;
import java.util.List;
import java.util.Set;

/** The kinds of this package. */
public final class ReasoningKinds {
  private ReasoningKinds() {}

  public static List<Kind> all() {
    return List.of(
        new DrawnKind(
            "pumping",
            Set.of("reference", "description", "witness", "argument", "n", "plus", "by"),
            PumpingKind::generate,
            PumpingKind::read),
        new DrawnKind(
                "probabilistic",
                Set.of("states", "start", "accept", "matrices", "word", "threshold"),
                ProbabilisticKind::generate,
                ProbabilisticKind::read)
            .withAnswerIn("matrices", "word"),
        new DrawnKind(
                "neurons",
                Set.of("ask", "inputs", "net", "sequence", "function", "maxCells"),
                NeuronsKind::generate,
                NeuronsKind::read)
            .withAnswerIn("net", "sequence", "function"),
        new DrawnKind("quiz", Set.of("questions"), QuizKind::generate, QuizKind::read));
  }
}
