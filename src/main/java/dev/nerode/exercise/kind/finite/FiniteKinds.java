package dev.nerode.exercise.kind.finite;

import dev.nerode.exercise.Kind;
import dev.nerode.exercise.internal.DrawnKind;
import java.util.List;
import java.util.Set;

/** The kinds of this package. */
public final class FiniteKinds {
  private FiniteKinds() {}

  public static List<Kind> all() {
    return List.of(
        new DrawnKind(
            "states", Set.of("given", "ask", "of"), StatesKind::generate, StatesKind::read),
        new DrawnKind(
            "partition",
            Set.of("given"),
            QuotientKinds::generatePartition,
            QuotientKinds::readPartition),
        new DrawnKind(
            "pair-table",
            Set.of("given", "marks"),
            QuotientKinds::generatePairs,
            QuotientKinds::readPairs),
        new DrawnKind(
            "subsets", Set.of("given", "rows", "names"), SubsetsKind::generate, SubsetsKind::read),
        new DrawnKind(
            "thompson",
            Set.of("given", "plus"),
            ExpressionKinds::generateThompson,
            ExpressionKinds::readThompson),
        new DrawnKind(
            "positions",
            Set.of("given", "plus", "dfa"),
            ExpressionKinds::generatePositions,
            ExpressionKinds::readPositions),
        new DrawnKind(
            "equations",
            Set.of("given", "ask", "state", "from", "to", "through"),
            EquationsKind::generate,
            EquationsKind::read),
        new DrawnKind(
                "tokenize",
                Set.of("tokens", "text", "plus"),
                TokenizeKind::generate,
                TokenizeKind::read)
            .withAnswerIn("tokens", "text"),
        new DrawnKind(
                "distinguish",
                Set.of("given", "others", "pairs", "shortest", "plus"),
                DistinguishKind::generate,
                DistinguishKind::read)
            .withAnswerIn("given", "others", "pairs"));
  }
}
