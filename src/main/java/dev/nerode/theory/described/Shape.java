package dev.nerode.theory.described;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.described.Expression.Quantity;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * One line of a pattern, such as aⁿ b²ⁿ with n ≥ 1. Its condition is arithmetic on its numbers and
 * on the lengths of its words. Each number stands in some increasing exponent, which bounds it.
 */
public record Shape(List<Item> items, Condition condition) {
  /** Something repeated. */
  public sealed interface Item {
    Expression times();

    /** The length of one repetition. */
    int unit();
  }

  /** Fixed symbols, at least one, repeated. */
  public record Repeat(String text, Expression times) implements Item {
    @Override
    public int unit() {
      return text.length();
    }
  }

  /** Any word over some symbols. Wherever its name stands it is the same word, or its reversal. */
  public record AnyWord(char name, Alphabet over, boolean reversed) implements Item {
    @Override
    public Expression times() {
      return new Expression.LengthOf(name);
    }

    @Override
    public int unit() {
      return 1;
    }
  }

  public Shape {
    items = List.copyOf(items);
  }

  /** Its numbers and the lengths of its words, each once, from left to right. */
  public List<Quantity> quantities() {
    return items.stream().flatMap(item -> item.times().quantities().stream()).distinct().toList();
  }

  /** The quantities that no increasing exponent bounds. A shape that has any cannot be used. */
  public List<Quantity> unbounded() {
    Set<Quantity> open = new LinkedHashSet<>(quantities());
    for (Condition.Atom atom : condition.atoms()) {
      open.addAll(((Condition.Arithmetic) atom).subject().quantities());
    }
    items.stream()
        .map(Item::times)
        .filter(Expression::isIncreasing)
        .forEach(times -> times.quantities().forEach(open::remove));
    return List.copyOf(open);
  }

  /** How often the word of that name occurs. */
  long uses(char name) {
    return items.stream().filter(item -> item instanceof AnyWord any && any.name() == name).count();
  }
}
