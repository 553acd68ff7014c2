package dev.nerode.exercise.convert.turing;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.convert.Conversion;
import dev.nerode.exercise.grade.AnswerType;
import dev.nerode.exercise.grade.Demands;
import dev.nerode.exercise.grade.turing.TuringSettings;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Grammars;
import dev.nerode.theory.contextfree.GreibachForm;
import dev.nerode.theory.contextfree.Simplification;
import dev.nerode.theory.described.DescribedLanguage;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Minimization;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.turing.Bounding;
import dev.nerode.theory.turing.Imitations;
import dev.nerode.theory.turing.Quadruples;
import dev.nerode.theory.turing.TuringMachine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Converts a reference to a Turing machine or a linear bounded automaton. */
public final class TuringConversions {
  private TuringConversions() {}

  /** A machine that meets the demands, or empty if no method here leads to one. */
  public static Optional<Conversion> convert(Machine from, Demands demands, Budget budget) {
    TuringSettings settings = TuringSettings.of(demands);
    List<Block> steps = new ArrayList<>();
    Optional<TuringMachine> found =
        from instanceof TuringMachine turing ? Optional.of(turing) : imitation(from, steps, budget);
    if (demands.answer() == AnswerType.LBA && found.isPresent() && !found.get().bounded()) {
      steps.add(Block.paragraph("turingsteps.bounding"));
      found = Bounding.of(found.get());
    }
    if (settings.quadruples()
        && found.isPresent()
        && found.get().tapes() == 1
        && !Quadruples.of(found.get()).states().equals(found.get().states())) {
      steps.add(Block.paragraph("turingsteps.quadruples"));
      found = found.map(Quadruples::of);
    }
    return found.map(
        machine -> {
          steps.addAll(List.of(Block.heading("build.one-solution"), Block.figure(machine)));
          steps.addAll(SampleRuns.of(machine, settings, budget));
          return new Conversion(machine, steps);
        });
  }

  private static Optional<TuringMachine> imitation(Machine from, List<Block> steps, Budget budget) {
    Optional<Dfa> dfa =
        from instanceof RegularLanguage regular
            ? Optional.of(Minimization.of(regular, budget))
            : from instanceof DescribedLanguage described
                ? described.asDfa(budget)
                : Optional.empty();
    if (dfa.isPresent()) {
      steps.add(Block.paragraph("turingsteps.from-dfa"));
      return dfa.map(Imitations::of);
    }
    return Grammars.of(from, budget)
        .map(
            grammar -> {
              Grammar greibach =
                  Grammars.lettered(
                      GreibachForm.convert(Simplification.simplify(grammar, budget), budget));
              steps.addAll(
                  List.of(Block.paragraph("turingsteps.from-grammar"), Block.figure(greibach)));
              return Imitations.of(greibach);
            });
  }
}
