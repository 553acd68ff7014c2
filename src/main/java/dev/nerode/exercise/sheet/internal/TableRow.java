package dev.nerode.exercise.sheet.internal;

import dev.nerode.exercise.convert.regular.Written;
import dev.nerode.text.Text;
import java.util.List;
import java.util.stream.Stream;

/** Makes a row or a header of a table. */
public final class TableRow {
  private TableRow() {}

  /** Each cell is a Text or anything with a fit {@code toString}; a list stands for its items. */
  public static List<Text> of(Object... cells) {
    return Written.row(
        Stream.of(cells)
            .flatMap(cell -> cell instanceof List<?> list ? list.stream() : Stream.of(cell))
            .toArray());
  }

  /** A cell for each character. */
  public static List<Text> spelling(String characters) {
    return of(characters.chars().mapToObj(Character::toString).toList());
  }
}
