package dev.nerode.notation.described;

import dev.nerode.text.Voice;
import dev.nerode.theory.described.Condition.Comparison;
import dev.nerode.theory.described.Expression;
import dev.nerode.theory.described.Expression.Constant;
import dev.nerode.theory.described.Expression.Count;
import dev.nerode.theory.described.Expression.LengthOf;
import dev.nerode.theory.described.Expression.Operation;
import dev.nerode.theory.described.Expression.Variable;
import dev.nerode.theory.described.Shape;
import dev.nerode.theory.described.Shape.AnyWord;
import dev.nerode.theory.described.Shape.Item;
import dev.nerode.theory.described.Shape.Repeat;
import java.util.stream.Collectors;

/** Writes the parts of a description, as they are typed or as they are printed in a statement. */
enum Formulas {
  TYPED,
  PRINTED;

  String expression(Expression expression) {
    if (expression instanceof Operation operation) {
      return operation(operation);
    }
    if (expression instanceof Constant constant) {
      return String.valueOf(constant.value());
    }
    if (expression instanceof Variable variable) {
      return String.valueOf(variable.name());
    }
    if (expression instanceof Count count) {
      return this == TYPED ? "count(" + piece(count.piece()) + ")" : "#(" + count.piece() + ")";
    }
    if (expression instanceof LengthOf length) {
      return "|" + length.word() + "|";
    }
    return this == TYPED ? "length" : "|w|";
  }

  String comparison(Comparison comparison) {
    return String.join(
        " ",
        expression(comparison.left()),
        Signs.of(comparison.relation(), this == PRINTED),
        expression(comparison.right()));
  }

  /** The items of a shape, or the sign for the empty word. */
  String items(Shape shape, Voice voice) {
    return voice.word(shape.items().stream().map(this::item).collect(Collectors.joining(" ")));
  }

  static String piece(String piece) {
    return piece.matches("[\\p{L}\\p{N}]+") ? piece : quoted(piece);
  }

  static String quoted(String text) {
    return text.contains("\"") ? "`" + text + "`" : "\"" + text + "\"";
  }

  private String item(Item item) {
    if (item instanceof AnyWord any) {
      return any.reversed() ? raised("" + any.name(), "R", true) : "" + any.name();
    }
    String text = ((Repeat) item).text();
    String shown = this == TYPED && ShapeParser.needsQuotes(text) ? quoted(text) : text;
    if (item.times().equals(new Constant(1))) {
      return shown;
    }
    boolean simple = item.times() instanceof Constant || item.times() instanceof Variable;
    return raised(text.length() > 1 ? "(" + shown + ")" : shown, expression(item.times()), simple);
  }

  private String raised(String base, String exponent, boolean simple) {
    return base
        + Signs.raised(exponent)
            .filter(superscript -> this == PRINTED && !exponent.matches(".*[²-ⁿ].*"))
            .orElse("^" + (simple ? exponent : "(" + exponent + ")"));
  }

  private String operation(Operation operation) {
    int rank = rank(operation);
    String left = operand(operation.left(), rank);
    String right = operand(operation.right(), rank + 1);
    boolean implicit =
        operation.left() instanceof Constant && operation.right() instanceof Variable;
    return switch (operation.operator()) {
      case PLUS -> left + " + " + right;
      case MINUS -> left + " - " + right;
      case TIMES -> left + (implicit ? "" : this == TYPED ? "*" : "·") + right;
      case POWER -> raised(left, right, true);
    };
  }

  private String operand(Expression operand, int leastRank) {
    boolean bracketed = operand instanceof Operation operation && rank(operation) < leastRank;
    return bracketed ? "(" + expression(operand) + ")" : expression(operand);
  }

  private static int rank(Operation operation) {
    return switch (operation.operator()) {
      case PLUS, MINUS -> 0;
      case TIMES -> 1;
      case POWER -> 2;
    };
  }
}
