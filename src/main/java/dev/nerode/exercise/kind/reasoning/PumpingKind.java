package dev.nerode.exercise.kind.reasoning;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Kind;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.Task;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.WorkLimitExceeded;
import dev.nerode.theory.described.DescribedLanguage;
import dev.nerode.theory.pumping.PumpingLengths;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Minimization;
import dev.nerode.theory.regular.RegularLanguage;
import java.util.Optional;
import java.util.Set;

/** Say whether a language is regular, and win the pumping game on that side. */
final class PumpingKind implements Kind {
  @Override
  public String name() {
    return "pumping";
  }

  @Override
  public Set<String> settings() {
    return Set.of("reference", "description", "witness", "argument", "n", "plus", "by");
  }

  @Override
  public Fields generate(Fields exercise, Level level, SeededRandom random, Budget budget) {
    Fields block = exercise.section("generate");
    block.allowOnly(Set.of("regular"));
    boolean regular = random.percent(block.integer("regular", 35, 0, 100));
    return new PumpingLanguages(random).draw(level, regular).with("n", random.between(6, 9));
  }

  @Override
  public Task task(Fields exercise) {
    try {
      Machine language = exercise.machine("reference");
      return new PumpingTask(
          opponent(exercise, language, Budget.standard()),
          exercise.description(language),
          exercise.has("argument") ? exercise.translated("argument") : Text.NONE);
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
        asDfa(language, budget)
            .orElseThrow(() -> exercise.fault("reference", Text.of("pumping.needs-witness")));
    PumpingLengths lengths = new PumpingLengths(Minimization.minimize(dfa, budget), budget);
    int least = lengths.least();
    if (least > Opponent.LONGEST_CLAIM) {
      throw exercise.fault("reference", Text.of("pumping.too-many-states", Opponent.LONGEST_CLAIM));
    }
    return new Opponent(language, Math.max(n, least), Optional.of(lengths), "");
  }

  private static Optional<Dfa> asDfa(Machine language, Budget budget) {
    if (language instanceof RegularLanguage regular) {
      return Optional.of(Minimization.of(regular, budget));
    }
    return language instanceof DescribedLanguage described
        ? described.asDfa(budget)
        : Optional.empty();
  }
}
