package dev.nerode.theory.contextfree;

import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.Pda.Move;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds two moves of a PDA that apply to one configuration. Quadratic in the moves of a state. */
public final class Determinism {
  /** Two moves between which the automaton may have to choose. */
  public record Clash(Move first, Move second) {}

  private Determinism() {}

  public static Optional<Clash> firstClash(Pda pda, Budget budget) {
    Map<Integer, List<Move>> earlier = new HashMap<>();
    for (Move move : pda.moves()) {
      List<Move> rivals = earlier.computeIfAbsent(move.from(), state -> new ArrayList<>());
      budget.spend(5 + rivals.size());
      for (Move rival : rivals) {
        if (overlap(rival.read(), move.read()) && overlap(rival.pop(), move.pop())) {
          return Optional.of(new Clash(rival, move));
        }
      }
      rivals.add(move);
    }
    return Optional.empty();
  }

  private static boolean overlap(String first, String second) {
    return first.isEmpty() || second.isEmpty() || first.equals(second);
  }
}
