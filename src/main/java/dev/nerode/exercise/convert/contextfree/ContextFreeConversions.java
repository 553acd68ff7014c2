package dev.nerode.exercise.convert.contextfree;

import dev.nerode.exercise.convert.Conversion;
import dev.nerode.exercise.grade.Demands;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import java.util.Optional;

/** Converts to and from grammars and pushdown automata. */
public final class ContextFreeConversions {
  private ContextFreeConversions() {}

  /** A machine that meets the demands, or empty if no method here leads to one. */
  public static Optional<Conversion> convert(Machine from, Demands demands, Budget budget) {
    return Optional.empty(); // PENDING
  }
}
