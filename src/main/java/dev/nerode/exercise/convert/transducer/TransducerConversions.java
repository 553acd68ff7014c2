package dev.nerode.exercise.convert.transducer;

import dev.nerode.exercise.convert.Conversion;
import dev.nerode.exercise.grade.Demands;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import java.util.Optional;

/** Converts between Mealy and Moore machines. */
public final class TransducerConversions {
  private TransducerConversions() {}

  /** A machine that meets the demands, or empty if no method here leads to one. */
  public static Optional<Conversion> convert(Machine from, Demands demands, Budget budget) {
    return Optional.empty(); // PENDING
  }
}
