package dev.nerode.exercise.convert.regular;

import dev.nerode.exercise.convert.Conversion;
import dev.nerode.exercise.grade.Demands;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import java.util.Optional;

/** Converts a finite automaton or an expression to a DFA, an NFA or an expression. */
public final class RegularConversions {
  private RegularConversions() {}

  /** A machine that meets the demands, or empty if no method here leads to one. */
  public static Optional<Conversion> convert(Machine from, Demands demands, Budget budget) {
    return Optional.empty(); // PENDING
  }
}
