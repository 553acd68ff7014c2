package dev.nerode.theory.described;

import dev.nerode.theory.Budget;
import dev.nerode.theory.described.Condition.All;
import dev.nerode.theory.described.Condition.Any;
import dev.nerode.theory.described.Condition.Arithmetic;
import dev.nerode.theory.described.Condition.Comparison;
import dev.nerode.theory.described.Condition.Not;
import dev.nerode.theory.described.Condition.Prime;
import dev.nerode.theory.described.Condition.Remainder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Splits a linear condition into cases, each a system of equations with slack variables. */
final class Cases {
  /** {@code sum = slack · s} for some s ≥ 0: an equation if the slack is 0, an inequality if 1. */
  record Equation(Linear sum, int slack) {}

  private Cases() {}

  /** Whether {@link #of} can take the condition. */
  static boolean canSplit(Condition condition) {
    return condition.atoms().stream()
        .allMatch(
            atom ->
                !(atom instanceof Prime) && Linear.of(((Arithmetic) atom).subject()).isPresent());
  }

  /** The condition must be simplified. */
  static List<List<Equation>> of(Condition condition, Budget budget) {
    if (condition instanceof Any any) {
      return any.options().stream().flatMap(option -> of(option, budget).stream()).toList();
    }
    if (condition instanceof All all) {
      List<List<Equation>> cases = List.of(List.of());
      for (Condition part : all.parts()) {
        cases = both(cases, of(part, budget), budget);
      }
      return cases;
    }
    List<Equation> options =
        condition instanceof Comparison comparison ? options(comparison) : remainders(condition);
    return options.stream().map(List::of).toList();
  }

  private static List<List<Equation>> both(
      List<List<Equation>> first, List<List<Equation>> second, Budget budget) {
    budget.spend(500L * first.size() * second.size());
    return first.stream()
        .flatMap(
            one ->
                second.stream().map(other -> Stream.concat(one.stream(), other.stream()).toList()))
        .toList();
  }

  private static List<Equation> options(Comparison comparison) {
    Linear sum = Tracker.sumOf(comparison);
    Equation greater = new Equation(sum.plus(-1), 1);
    Equation less = new Equation(sum.times(-1).plus(-1), 1);
    return switch (comparison.relation()) {
      case EQUAL -> List.of(new Equation(sum, 0));
      case AT_LEAST -> List.of(new Equation(sum, 1));
      case AT_MOST -> List.of(new Equation(sum.times(-1), 1));
      case GREATER -> List.of(greater);
      case LESS -> List.of(less);
      case UNEQUAL -> List.of(greater, less);
    };
  }

  /** With every number of the sum reduced, the sum is not negative, so its quotient is a slack. */
  private static List<Equation> remainders(Condition condition) {
    Remainder test = (Remainder) condition.atoms().get(0);
    Linear sum = Tracker.sumOf(test);
    long modulus = test.modulus();
    Map<Expression.Quantity, Long> reduced = new LinkedHashMap<>(sum.factors());
    reduced.replaceAll((quantity, factor) -> Math.floorMod(factor, modulus));
    return IntStream.range(0, test.modulus())
        .filter(rest -> (rest == test.remainder()) != condition instanceof Not)
        .mapToObj(rest -> new Linear(Math.floorMod(sum.constant() - rest, modulus), reduced))
        .map(multiple -> new Equation(multiple, test.modulus()))
        .toList();
  }
}
