package dev.nerode.exercise.kind.reasoning;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.WorkLimitExceeded;
import dev.nerode.theory.described.DescribedLanguage;
import dev.nerode.theory.pumping.PumpingLengths;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Minimization;
import dev.nerode.theory.regular.RegularLanguage;
import java.util.Optional;

/** Say whether a language is regular, and win the pumping game on that side. */
final class PumpingKind {
  private PumpingKind() {}

  static Fields generate(Fields exercise, Draw draw) {
    draw.allowOnly("regular");
    boolean regular = draw.random().percent(draw.settings().integer("regular", 35, 0, 100));
    return new PumpingLanguages(draw.random())
        .draw(draw.level(), regular)
        .with("n", draw.random().between(6, 9));
  }

  static Task read(Fields exercise) {
    try {
      Machine language = exercise.machine("reference");
      return new PumpingTask(
          opponent(exercise, language, Budget.standard()),
          exercise.description(language),
          exercise.has("argument") ? exercise.translated("argument") : Text.NONE,
          exercise.isDealt());
    } catch (WorkLimitExceeded e) {
      throw exercise.fault("reference", Text.of("bank.no-solution-in-budget"));
    }
  }

  private static Opponent opponent(Fields exercise, Machine language, Budget budget) {
    int n = exercise.integer("n", 7, 1, Opponent.LONGEST_CLAIM);
    if (exercise.has("witness")) {
      Opponent opponent =
          new Opponent(language, n, Optional.empty(), exercise.text("witness").strip());
      if (language instanceof RegularLanguage
          || !opponent.refutes(
              exercise.parsed("witness", typed -> PowerWord.read(typed, language.alphabet(), n)),
              n,
              budget)) {
        throw exercise.fault("witness", Text.of("pumping.bad-witness", n));
      }
      return opponent;
    }
    Dfa dfa =
        minimalDfa(language, budget)
            .orElseThrow(() -> exercise.fault("reference", Text.of("pumping.needs-witness")));
    PumpingLengths lengths = new PumpingLengths(dfa, budget);
    int least = lengths.least();
    if (least > Opponent.LONGEST_CLAIM) {
      throw exercise.fault("reference", Text.of("pumping.too-many-states", Opponent.LONGEST_CLAIM));
    }
    return new Opponent(language, Math.max(n, least), Optional.of(lengths), "");
  }

  private static Optional<Dfa> minimalDfa(Machine language, Budget budget) {
    if (language instanceof RegularLanguage regular) {
      return Optional.of(Minimization.of(regular, budget));
    }
    return language instanceof DescribedLanguage described
        ? described.asDfa(budget).map(dfa -> Minimization.minimize(dfa, budget))
        : Optional.empty();
  }
}
