package dev.nerode.exercise.convert;

import dev.nerode.exercise.Block;
import dev.nerode.theory.Machine;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A machine that was worked out from another, with the steps that lead to it. */
public record Conversion(Machine result, List<Block> steps) {
  public Conversion {
    steps = List.copyOf(steps);
  }

  /** This conversion followed by another, which starts from its result. */
  public Conversion then(Function<Machine, Conversion> next) {
    Conversion rest = next.apply(result);
    return new Conversion(rest.result, Stream.concat(steps.stream(), rest.steps.stream()).toList());
  }
}
