package dev.nerode.theory.described;

import dev.nerode.theory.Budget;
import dev.nerode.theory.Words;
import dev.nerode.theory.described.Expression.Quantity;
import dev.nerode.theory.described.Shape.AnyWord;
import dev.nerode.theory.described.Shape.Item;
import dev.nerode.theory.described.Shape.Repeat;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the ways in which a shape fits a length, or one word, by backtracking from left to right. A
 * way is given as how many times each item is repeated.
 */
final class Fitting {
  private static final int UNSET = -1;
  private static final int TRY_COST = 25;

  private final Shape shape;
  private final int length;
  private final @Nullable String word;
  private final Predicate<int[]> enough;
  private final Budget budget;
  private final List<Quantity> quantities;

  /** For each item, the indices of the quantities in its exponent. */
  private final int[][] quantitiesOfItem;

  private final int[] values;
  private final int[] times;
  private final long largest;

  private Fitting(
      Shape shape, int length, @Nullable String word, Predicate<int[]> enough, Budget budget) {
    budget.spend(60L * shape.items().size());
    this.shape = shape;
    this.length = length;
    this.word = word;
    this.enough = enough;
    this.budget = budget;
    quantities = shape.quantities();
    quantitiesOfItem =
        shape.items().stream()
            .map(item -> item.times().quantities().stream().mapToInt(quantities::indexOf).toArray())
            .toArray(int[][]::new);
    values = new int[quantities.size()];
    Arrays.fill(values, UNSET);
    times = new int[shape.items().size()];
    // An increasing exponent is at least its value at zero plus any one of its quantities.
    largest =
        length
            - shape.items().stream()
                .mapToLong(item -> Math.min(0, clamp(item.times().value(any -> 0))))
                .min()
                .orElse(0);
  }

  static boolean fits(Shape shape, String word, Budget budget) {
    return new Fitting(shape, word.length(), word, way -> true, budget).place(0, 0);
  }

  static List<int[]> ways(Shape shape, int length, Budget budget) {
    List<int[]> ways = new ArrayList<>();
    new Fitting(shape, length, null, way -> !ways.add(way.clone()), budget).place(0, 0);
    return ways;
  }

  private boolean place(int index, int at) {
    if (index == times.length) {
      return at == length && meetsCondition() && wordsAgree() && enough.test(times);
    }
    return choose(index, at, room(shape.items().get(index), at));
  }

  /** Gives a value to each of the item's quantities that has none yet. */
  private boolean choose(int index, int at, int room) {
    Item item = shape.items().get(index);
    int open = firstOpen(index);
    if (open == UNSET) {
      times[index] = repetitions(item);
      return times[index] >= 0
          && times[index] <= room
          && place(index + 1, at + times[index] * item.unit());
    }
    boolean increasing = item.times().isIncreasing();
    for (values[open] = 0; values[open] <= largest; values[open]++) {
      if (increasing && repetitions(item) > room) {
        break;
      }
      if (choose(index, at, room)) {
        return true;
      }
    }
    values[open] = UNSET;
    return false;
  }

  private int firstOpen(int index) {
    for (int quantity : quantitiesOfItem[index]) {
      if (values[quantity] == UNSET) {
        return quantity;
      }
    }
    return UNSET;
  }

  private int repetitions(Item item) {
    BigInteger value = item.times().value(this::valueOf);
    budget.spend(TRY_COST + value.bitLength());
    return clamp(value);
  }

  private int valueOf(Quantity quantity) {
    return Math.max(0, values[quantities.indexOf(quantity)]);
  }

  /** The most repetitions of the item that can begin there. */
  private int room(Item item, int at) {
    if (word == null) {
      return (length - at) / item.unit();
    }
    int room = 0;
    while (item instanceof Repeat repeat
        ? word.startsWith(repeat.text(), at + room * item.unit())
        : at + room < length && ((AnyWord) item).over().contains(word.charAt(at + room))) {
      room++;
    }
    budget.spend(TRY_COST + room);
    return room;
  }

  private boolean meetsCondition() {
    return shape
        .condition()
        .holds(
            atom -> {
              budget.spend(TRY_COST);
              return ((Condition.Arithmetic) atom).holdsWith(this::valueOf);
            });
  }

  private boolean wordsAgree() {
    Map<Character, String> meanings = new HashMap<>();
    for (int index = 0, at = 0; word != null && index < times.length; index++) {
      Item item = shape.items().get(index);
      if (item instanceof AnyWord any) {
        budget.spend(TRY_COST + times[index]);
        String piece = word.substring(at, at + times[index]);
        String meaning = any.reversed() ? Words.reversed(piece) : piece;
        if (!meanings.computeIfAbsent(any.name(), first -> meaning).equals(meaning)) {
          return false;
        }
      }
      at += times[index] * item.unit();
    }
    return true;
  }

  private static int clamp(BigInteger value) {
    return value.bitLength() < Integer.SIZE ? value.intValue() : value.signum() * Integer.MAX_VALUE;
  }
}
