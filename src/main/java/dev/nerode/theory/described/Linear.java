package dev.nerode.theory.described;

import dev.nerode.theory.described.Expression.Constant;
import dev.nerode.theory.described.Expression.Operation;
import dev.nerode.theory.described.Expression.Quantity;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A constant plus multiples of quantities, none of them by 0. */
public record Linear(long constant, Map<Quantity, Long> factors) {
  private static final long LARGEST = 1_000_000;

  public Linear {
    Map<Quantity, Long> kept = new LinkedHashMap<>(factors);
    kept.values().removeIf(factor -> factor == 0);
    factors = Collections.unmodifiableMap(kept);
  }

  /** Empty if the expression is not linear, or its numbers pass a million. */
  public static Optional<Linear> of(Expression expression) {
    if (expression instanceof Constant number) {
      return Optional.of(new Linear(number.value(), Map.of()));
    }
    if (expression instanceof Quantity quantity) {
      return Optional.of(new Linear(0, Map.of(quantity, 1L)));
    }
    Operation operation = (Operation) expression;
    return of(operation.left())
        .flatMap(left -> of(operation.right()).flatMap(right -> left.apply(operation, right)))
        .filter(Linear::isSmall);
  }

  long factor(Quantity quantity) {
    return factors.getOrDefault(quantity, 0L);
  }

  Linear plus(long number) {
    return new Linear(constant + number, factors);
  }

  Linear times(long number) {
    return new Linear(0, Map.of()).plus(number, this);
  }

  private Linear plus(long multiple, Linear other) {
    Map<Quantity, Long> sum = new LinkedHashMap<>(factors);
    other.factors.forEach((quantity, factor) -> sum.merge(quantity, multiple * factor, Long::sum));
    return new Linear(constant + multiple * other.constant, sum);
  }

  private Optional<Linear> apply(Operation operation, Linear right) {
    return switch (operation.operator()) {
      case PLUS -> Optional.of(plus(1, right));
      case MINUS -> Optional.of(plus(-1, right));
      case TIMES ->
          factors.isEmpty()
              ? Optional.of(right.times(constant))
              : Optional.of(times(right.constant)).filter(product -> right.factors.isEmpty());
      case POWER -> Optional.empty();
    };
  }

  private boolean isSmall() {
    return Math.abs(constant) <= LARGEST
        && factors.values().stream().allMatch(factor -> Math.abs(factor) <= LARGEST);
  }
}
