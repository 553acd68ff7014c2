package dev.nerode.exercise.generate.contextfree;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.generate.Generator;
import dev.nerode.exercise.generate.Generators;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.contextfree.Determinism;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.contextfree.Pda.Acceptance;
import dev.nerode.theory.contextfree.Pda.Move;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Small, readable pushdown automata, taken from the families of languages. */
record PdaFamily(List<LanguageFamily> languages) implements Generator {
  @Override
  public String family() {
    return "pda";
  }

  @Override
  public Set<String> settings() {
    return Set.of("symbols", "deterministic", "by", "moves");
  }

  @Override
  public Fields generate(Fields settings, Level level, SeededRandom random, Budget budget) {
    Acceptance by = settings.choice("by", Acceptance.FINAL_STATE);
    boolean deterministic = settings.flag("deterministic", false);
    Fields.Range moves =
        settings.range(
            "moves",
            level.choose(new Fields.Range(4, 7), new Fields.Range(7, 10), new Fields.Range(9, 14)),
            4,
            20);
    Pda pda =
        Generators.firstGood(
            budget,
            () -> {
              Pda drawn = random.pick(languages).draw(settings, level, random, budget).pda();
              budget.spend(5_000);
              return by == Acceptance.FINAL_STATE ? drawn : emptying(drawn);
            },
            drawn ->
                drawn.by() == by
                    && moves.contains(drawn.moves().size())
                    && (!deterministic || Determinism.firstClash(drawn, budget).isEmpty()));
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
