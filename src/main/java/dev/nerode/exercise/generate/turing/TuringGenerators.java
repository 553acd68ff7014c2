package dev.nerode.exercise.generate.turing;

import dev.nerode.exercise.generate.Generator;
import java.util.List;

/** The families of this package. */
public final class TuringGenerators {
  private TuringGenerators() {}

  public static List<Generator> all() {
    return List.of(
        new CountedBlocks(),
        new MatchingHalves(),
        new SymbolTally(),
        new UnaryFunctions(),
        new NumeralFunctions(),
        new ComposedMachines(),
        new SmallMachines());
  }
}
