package dev.nerode.exercise.kind.finite;

import dev.nerode.exercise.Kind;
import java.util.List;
import java.util.Set;

/** The kinds of this package. */
public final class FiniteKinds {
  private FiniteKinds() {}

  public static List<Kind> all() {
    return List.of(
        new FiniteKind(
            "states", Set.of("given", "ask", "of"), StatesKind::generate, StatesKind::read),
        new FiniteKind(
            "partition",
            Set.of("given"),
            QuotientKinds::generatePartition,
            QuotientKinds::readPartition),
        new FiniteKind(
            "pair-table",
            Set.of("given", "marks"),
            QuotientKinds::generatePairs,
            QuotientKinds::readPairs),
        new FiniteKind(
            "subsets", Set.of("given", "rows", "names"), SubsetsKind::generate, SubsetsKind::read),
        new FiniteKind(
            "thompson",
            Set.of("given", "plus"),
            ExpressionKinds::generateThompson,
            ExpressionKinds::readThompson),
        new FiniteKind(
            "positions",
            Set.of("given", "plus", "dfa"),
            ExpressionKinds::generatePositions,
            ExpressionKinds::readPositions),
        new FiniteKind(
            "equations",
            Set.of("given", "ask", "state", "from", "to", "through"),
            EquationsKind::generate,
            EquationsKind::read),
        new FiniteKind(
            "tokenize",
            Set.of("tokens", "text", "plus"),
            TokenizeKind::generate,
            TokenizeKind::read),
        new FiniteKind(
            "distinguish",
            Set.of("given", "others", "pairs", "shortest", "plus"),
            DistinguishKind::generate,
            DistinguishKind::read));
  }
}
