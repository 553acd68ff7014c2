package dev.nerode.exercise.sheet;

import java.util.List;

/** A row of a grid: its name, then one cell for each further column, in the sheet's order. */
public record Row(Entry name, List<Entry> cells) {
  public Row {
    cells = List.copyOf(cells);
  }
}
