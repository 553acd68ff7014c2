package dev.nerode.theory.turing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The part of a tape that is worth showing: all that is not blank, and the head's cell.
 *
 * @param head the index in {@code cells} of the cell under the head
 * @param offset the position of the first cell, where 0 is the cell on which the head started
 */
public record TapeView(List<String> cells, int head, int offset) {
  public TapeView {
    cells = List.copyOf(cells);
  }

  /** These cells, padded with blanks as far as the head, and without other blanks at the ends. */
  public static TapeView of(List<String> cells, int head, int offset, String blank) {
    IntFunction<String> cell = at -> at < 0 || at >= cells.size() ? blank : cells.get(at);
    int first = Math.min(0, head);
    int last = Math.max(cells.size() - 1, head);
    while (first < head && cell.apply(first).equals(blank)) {
      first++;
    }
    while (last > head && cell.apply(last).equals(blank)) {
      last--;
    }
    return new TapeView(
        IntStream.rangeClosed(first, last).mapToObj(cell).toList(), head - first, offset + first);
  }

  public String underHead() {
    return cells.get(head);
  }

  /** The cells from the first that is not blank to the last. */
  public List<String> written(String blank) {
    int from = 0;
    int to = cells.size();
    while (from < to && cells.get(from).equals(blank)) {
      from++;
    }
    while (from < to && cells.get(to - 1).equals(blank)) {
      to--;
    }
    return cells.subList(from, to);
  }

  public TapeView after(TuringMachine.Action action, String blank) {
    List<String> changed = new ArrayList<>(cells);
    changed.set(head, action.write());
    return of(changed, head + action.move().shift(), offset, blank);
  }
}
