package dev.nerode.theory.described;

import java.math.BigInteger;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Arithmetic on whole numbers, in an exponent or a condition. */
public sealed interface Expression {
  /** A number. */
  record Constant(int value) implements Expression {}

  /** Something that takes a value from 0 up. */
  sealed interface Quantity extends Expression {}

  /** A pattern's number, such as n. */
  record Variable(char name) implements Quantity {}

  /** The length of one of a pattern's words, such as |w|. */
  record LengthOf(char word) implements Quantity {}

  /** The length of the whole word. */
  record Length() implements Quantity {}

  /** How often a piece occurs in the word. Occurrences may overlap. */
  record Count(String piece) implements Quantity {}

  /** Two expressions combined. */
  record Operation(Expression left, Operator operator, Expression right) implements Expression {}

  /** The operands of a power are a constant or a quantity each, so that it stays small. */
  enum Operator {
    PLUS,
    MINUS,
    TIMES,
    POWER
  }

  default BigInteger value(ToIntFunction<Quantity> values) {
    if (this instanceof Operation operation) {
      BigInteger left = operation.left().value(values);
      BigInteger right = operation.right().value(values);
      return switch (operation.operator()) {
        case PLUS -> left.add(right);
        case MINUS -> left.subtract(right);
        case TIMES -> left.multiply(right);
        case POWER -> left.pow(right.intValueExact());
      };
    }
    return BigInteger.valueOf(
        this instanceof Constant constant ? constant.value() : values.applyAsInt((Quantity) this));
  }

  /** Its quantities, each once, from left to right. */
  default List<Quantity> quantities() {
    if (this instanceof Operation operation) {
      return Stream.of(operation.left(), operation.right())
          .flatMap(part -> part.quantities().stream())
          .distinct()
          .toList();
    }
    return this instanceof Quantity quantity ? List.of(quantity) : List.of();
  }

  /** Whether its form shows that it grows by at least 1 whenever one of its quantities does. */
  default boolean isIncreasing() {
    if (!(this instanceof Operation operation) || quantities().isEmpty()) {
      return true;
    }
    Expression left = operation.left();
    Expression right = operation.right();
    return switch (operation.operator()) {
      case PLUS -> left.isIncreasing() && right.isIncreasing();
      case MINUS -> left.isIncreasing() && right.quantities().isEmpty();
      case TIMES ->
          (isAtLeast(left, 1) && right.isIncreasing())
              || (isAtLeast(right, 1) && left.isIncreasing())
              || (left instanceof Quantity && left.equals(right));
      case POWER -> isAtLeast(left, 2) || isAtLeast(right, 1);
    };
  }

  private static boolean isAtLeast(Expression expression, int least) {
    return expression instanceof Constant constant && constant.value() >= least;
  }
}
