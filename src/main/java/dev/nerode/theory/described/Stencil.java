package dev.nerode.theory.described;

import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.described.Shape.AnyWord;
import dev.nerode.theory.described.Shape.Item;
import dev.nerode.theory.described.Shape.Repeat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The words that a shape gives with its numbers fixed: a row of cells, some of them tied. */
record Stencil(List<Cell> cells) {
  private static final int UNTIED = -1;

  /** Any of these symbols. Cells with the same tie hold the same symbol. */
  record Cell(String symbols, int tie) {}

  static Stencil of(Shape shape, int[] times, Budget budget) {
    List<Cell> cells = new ArrayList<>();
    Map<Character, Integer> firstTies = new HashMap<>();
    for (int index = 0; index < times.length; index++) {
      Item item = shape.items().get(index);
      budget.spend(10L * (1 + times[index]) * item.unit());
      if (item instanceof AnyWord any) {
        int first = firstTies.computeIfAbsent(any.name(), name -> cells.size());
        boolean tied = shape.uses(any.name()) > 1;
        for (int at = 0; at < times[index]; at++) {
          int tie = first + (any.reversed() ? times[index] - 1 - at : at);
          cells.add(new Cell(any.over().symbols(), tied ? tie : UNTIED));
        }
      } else {
        ((Repeat) item)
            .text()
            .repeat(times[index])
            .chars()
            .forEach(symbol -> cells.add(new Cell(Character.toString(symbol), UNTIED)));
      }
    }
    return new Stencil(cells);
  }

  /** What must follow that first symbol; empty if it cannot come first. */
  Optional<Stencil> after(char symbol) {
    if (cells.isEmpty() || cells.get(0).symbols().indexOf(symbol) < 0) {
      return Optional.empty();
    }
    int tie = cells.get(0).tie();
    List<Cell> rest = new ArrayList<>(cells.subList(1, cells.size()));
    if (tie != UNTIED) {
      Cell known = new Cell(String.valueOf(symbol), UNTIED);
      rest.replaceAll(cell -> cell.tie() == tie ? known : cell);
    }
    return Optional.of(new Stencil(rest));
  }

  String fill(SeededRandom random) {
    Map<Integer, Character> tied = new HashMap<>();
    StringBuilder word = new StringBuilder();
    for (Cell cell : cells) {
      char drawn = cell.symbols().charAt(random.below(cell.symbols().length()));
      word.append(
          cell.tie() == UNTIED
              ? drawn
              : tied.computeIfAbsent(cell.tie(), tie -> drawn).charValue());
    }
    return word.toString();
  }
}
