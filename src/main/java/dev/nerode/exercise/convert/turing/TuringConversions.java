package dev.nerode.exercise.convert.turing;

import dev.nerode.exercise.convert.Conversion;
import dev.nerode.exercise.grade.Demands;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import java.util.Optional;

/** Converts a reference to a Turing machine or a linear bounded automaton. */
public final class TuringConversions {
  private TuringConversions() {}

  /** A machine that meets the demands, or empty if no method here leads to one. */
  public static Optional<Conversion> convert(Machine from, Demands demands, Budget budget) {
    return Optional.empty(); // PENDING
  }
}
