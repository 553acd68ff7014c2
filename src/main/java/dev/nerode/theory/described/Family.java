package dev.nerode.theory.described;

import dev.nerode.theory.Budget;
import dev.nerode.theory.described.Cases.Equation;
import dev.nerode.theory.described.Expression.Quantity;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The words of a shape whose exponents are a base plus any sum of periods: a linear set, in the
 * sense of Ginsburg and Spanier (1966). A linear shape is a finite union of families.
 */
record Family(Shape shape, List<Integer> base, List<List<Integer>> periods) {
  /** Empty if the shape is not linear. */
  static Optional<List<Family>> of(Shape shape, Budget budget) {
    List<Linear> exponents =
        shape.items().stream().flatMap(item -> Linear.of(item.times()).stream()).toList();
    if (exponents.size() < shape.items().size() || !Cases.canSplit(shape.condition())) {
      return Optional.empty();
    }
    Set<Family> families = new LinkedHashSet<>();
    for (List<Equation> conditions : Cases.of(shape.condition().simplified(), budget)) {
      List<Equation> system = new ArrayList<>(conditions);
      exponents.stream()
          .filter(sum -> sum.constant() < 0 || sum.factors().values().stream().anyMatch(f -> f < 0))
          .forEach(sum -> system.add(new Equation(sum, 1)));
      solve(shape, exponents, system, budget)
          .forEach(family -> families.addAll(family.untied(budget)));
    }
    return Optional.of(List.copyOf(families));
  }

  /** The items that a period adds to. */
  static List<Integer> support(List<Integer> period) {
    return IntStream.range(0, period.size()).filter(item -> period.get(item) > 0).boxed().toList();
  }

  /** The unknowns are the quantities, then a slack for each equation, then the number 1. */
  private static List<Family> solve(
      Shape shape, List<Linear> exponents, List<Equation> system, Budget budget) {
    List<Quantity> quantities = shape.quantities();
    int unknowns = quantities.size() + system.size() + 1;
    long[][] rows = new long[system.size()][];
    for (int index = 0; index < rows.length; index++) {
      rows[index] = row(system.get(index).sum(), quantities, unknowns);
      rows[index][quantities.size() + index] = -system.get(index).slack();
    }
    Set<List<Integer>> bases = new LinkedHashSet<>();
    Set<List<Integer>> periods = new LinkedHashSet<>();
    for (List<Integer> solution : MinimalSolutions.of(rows, unknowns, budget)) {
      List<Integer> times = new ArrayList<>();
      for (Linear exponent : exponents) {
        long[] row = row(exponent, quantities, unknowns);
        long value = IntStream.range(0, unknowns).mapToLong(at -> row[at] * solution.get(at)).sum();
        budget.spend(100 * value);
        times.add((int) value);
      }
      (solution.get(unknowns - 1) == 1 ? bases : periods).add(times);
    }
    periods.removeIf(period -> support(period).isEmpty());
    return bases.stream().map(base -> new Family(shape, base, List.copyOf(periods))).toList();
  }

  private static long[] row(Linear sum, List<Quantity> quantities, int unknowns) {
    long[] row = new long[unknowns];
    sum.factors().forEach((quantity, factor) -> row[quantities.indexOf(quantity)] = factor);
    row[unknowns - 1] = sum.constant();
    return row;
  }

  /**
   * A period ties its items only in appearance if each of them also has a period of its own: some
   * multiple of it is a sum of those, and the smaller multiples can go into the base.
   */
  private List<Family> untied(Budget budget) {
    for (List<Integer> tie : periods) {
      if (support(tie).size() > 1 && support(tie).stream().allMatch(item -> ownStep(item) > 0)) {
        List<List<Integer>> others =
            periods.stream().filter(period -> !period.equals(tie)).toList();
        Set<Family> families = new LinkedHashSet<>();
        int multiple = 0;
        do {
          budget.spend(1000);
          families.addAll(new Family(shape, baseWith(tie, multiple++), others).untied(budget));
        } while (!isSumOfOwnSteps(tie, multiple));
        return List.copyOf(families);
      }
    }
    return List.of(this);
  }

  private List<Integer> baseWith(List<Integer> period, int multiple) {
    return IntStream.range(0, base.size())
        .mapToObj(at -> base.get(at) + multiple * period.get(at))
        .toList();
  }

  private boolean isSumOfOwnSteps(List<Integer> period, int multiple) {
    return support(period).stream()
        .allMatch(item -> (long) multiple * period.get(item) % ownStep(item) == 0);
  }

  /** The least period of that item alone, or 0. */
  private int ownStep(int item) {
    return periods.stream()
        .filter(period -> support(period).equals(List.of(item)))
        .mapToInt(period -> period.get(item))
        .min()
        .orElse(0);
  }
}
