package dev.nerode.exercise.convert;

import dev.nerode.exercise.convert.contextfree.ContextFreeConversions;
import dev.nerode.exercise.convert.regular.RegularConversions;
import dev.nerode.exercise.convert.transducer.TransducerConversions;
import dev.nerode.exercise.convert.turing.TuringConversions;
import dev.nerode.exercise.grade.Demands;
import dev.nerode.exercise.grade.Judges;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.described.DescribedLanguage;
import dev.nerode.theory.regular.RegularLanguage;
import java.util.Optional;

/** Finds the way from any machine or description to the form that an exercise asks for. */
public final class Conversions {
  private Conversions() {}

  /**
   * A machine that behaves as {@code from} and meets the demands, or empty if no method leads to
   * one.
   */
  public static Optional<Conversion> convert(Machine from, Demands demands, Budget budget) {
    return switch (demands.answer().formalism()) {
      case TM, LBA -> TuringConversions.convert(from, demands, budget);
      case MEALY, MOORE -> TransducerConversions.convert(from, demands, budget);
      case GRAMMAR, PDA ->
          asMachine(from, budget)
              .flatMap(machine -> ContextFreeConversions.convert(machine, demands, budget));
      case DFA, NFA, REGEX ->
          asMachine(from, budget).flatMap(machine -> toRegular(machine, demands, budget));
    };
  }

  private static Optional<Machine> asMachine(Machine from, Budget budget) {
    return from instanceof DescribedLanguage described
        ? Judges.asMachine(described, budget)
        : Optional.of(from);
  }

  private static Optional<Conversion> toRegular(Machine from, Demands demands, Budget budget) {
    if (from instanceof RegularLanguage) {
      return RegularConversions.convert(from, demands, budget);
    }
    return ContextFreeConversions.convert(from, demands, budget)
        .flatMap(
            first ->
                RegularConversions.convert(first.result(), demands, budget)
                    .map(rest -> first.then(unused -> rest)));
  }
}
