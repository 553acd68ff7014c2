package dev.nerode.exercise.generate.turing;

import dev.nerode.exercise.generate.Generator;
import dev.nerode.exercise.generate.internal.Family;
import java.util.List;
import java.util.Set;

/** The families of this package. */
public final class TuringGenerators {
  private TuringGenerators() {}

  public static List<Generator> all() {
    return List.of(
        new Family("counted-blocks", Set.of("blocks"), CountedBlocks::generate),
        new Family("matching-halves", Set.of(), MatchingHalves::generate),
        new Family("symbol-tally", Set.of(), SymbolTally::generate),
        new Family("unary-function", Set.of(), UnaryFunctions::generate),
        new Family("numeral-function", Set.of("base"), NumeralFunctions::generate),
        new Family("composed-machines", Set.of(), ComposedMachines::generate),
        new Family("tm", Set.of("states"), SmallMachines::generate));
  }
}
