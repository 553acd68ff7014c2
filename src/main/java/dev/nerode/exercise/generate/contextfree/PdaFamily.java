package dev.nerode.exercise.generate.contextfree;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.theory.contextfree.Determinism;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.contextfree.Pda.Acceptance;
import dev.nerode.theory.contextfree.Pda.Move;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Small, readable pushdown automata, taken from the families of languages. */
final class PdaFamily {
  private PdaFamily() {}

  static Fields generate(List<LanguageFamily> languages, Draw draw) {
    Acceptance by = draw.settings().choice("by", Acceptance.FINAL_STATE);
    boolean deterministic = draw.settings().flag("deterministic", false);
    Fields.Range moves = draw.range("moves", 4, 20, "4..7", "7..10", "9..14");
    Pda pda =
        draw.until(
            () -> {
              Pda drawn = draw.random().pick(languages).specimen(draw).pda();
              draw.budget().spend(5_000);
              return by == Acceptance.FINAL_STATE ? drawn : emptying(drawn);
            },
            drawn ->
                drawn.by() == by
                    && moves.contains(drawn.moves().size())
                    && (!deterministic || Determinism.firstClash(drawn, draw.budget()).isEmpty()));
    return Fields.NONE.with("machine", pda);
  }

  /**
   * Pops the bottom symbol in the accepting states. That keeps the language only if nothing else is
   * on the stack there, so any other automaton comes back as it is.
   */
  private static Pda emptying(Pda pda) {
    if (pda.moves().stream()
        .anyMatch(
            move ->
                pda.accepting().contains(move.to())
                    && !move.push().equals(List.of(pda.bottom())))) {
      return pda;
    }
    List<Move> moves = new ArrayList<>(pda.moves());
    for (int state : pda.accepting()) {
      if (moves.stream().anyMatch(move -> move.from() == state)) {
        moves.add(new Move(state, "", pda.bottom(), state, List.of()));
      } else {
        moves.replaceAll(
            move ->
                move.to() == state
                    ? new Move(move.from(), move.read(), move.pop(), state, List.of())
                    : move);
      }
    }
    return new Pda(
        pda.alphabet(),
        pda.states(),
        pda.start(),
        Set.of(),
        pda.bottom(),
        Acceptance.EMPTY_STACK,
        moves);
  }
}
