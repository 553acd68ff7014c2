package dev.nerode.exercise.sheet;

import dev.nerode.exercise.Sheet;
import dev.nerode.notation.internal.Cells;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes an answer to a {@link Sheet}. Each value is a Text, or anything with a fit {@code
 * toString}. With nothing filled in, it is the blank sheet.
 */
public final class SheetText implements Text {
  private final Sheet sheet;
  private final Map<String, List<List<?>>> parts;

  private SheetText(Sheet sheet, Map<String, List<List<?>>> parts) {
    this.sheet = sheet;
    this.parts = parts;
  }

  public static SheetText of(Sheet sheet) {
    return new SheetText(sheet, Map.of());
  }

  /** A line for each part: what it asks, and how it is written. */
  public static Text legend(Sheet sheet) {
    return Text.join(
        "",
        sheet.parts().stream()
            .map(part -> Text.of("sheet.legend", part.key(), part.label(), notation(part)))
            .toList());
  }

  private static Text notation(Sheet.Part part) {
    if (part instanceof Sheet.Choice choice) {
      return Text.literal(
          choice.options().stream()
              .map(Sheet.Option::value)
              .collect(Collectors.joining(choice.several() ? ", " : " / ")));
    }
    return part.hint();
  }

  /** Fills in a Line, a Tree or a Choice of one. */
  public SheetText line(String key, Object value) {
    return chosen(key, List.of(value));
  }

  /**
   * Fills in a Line or a Choice of one for each of the questions, which come in the sheet's order.
   */
  public <T> SheetText lines(Collection<T> questions, Function<T, ?> value) {
    SheetText text = this;
    Iterator<Sheet.Part> parts = sheet.parts().iterator();
    for (T question : questions) {
      text = text.line(parts.next().key(), value.apply(question));
    }
    return text;
  }

  /** Fills in a Choice of several; none is written as a dash. */
  public SheetText chosen(String key, List<?> values) {
    return rows(key, List.of(values.isEmpty() ? List.of("-") : values));
  }

  public SheetText steps(String key, List<?> steps) {
    return rows(key, steps.stream().map(List::of).toList());
  }

  /** Fills in a Grid. Each row begins with its name. */
  public SheetText rows(String key, List<? extends List<?>> rows) {
    Map<String, List<List<?>>> filled = new HashMap<>(parts);
    filled.put(key, List.copyOf(rows));
    return new SheetText(sheet, filled);
  }

  @Override
  public String in(Voice voice) {
    StringBuilder text = new StringBuilder();
    for (Sheet.Part part : sheet.parts()) {
      List<List<String>> rows =
          parts.getOrDefault(part.key(), List.of()).stream().map(row -> said(row, voice)).toList();
      text.append(part.key()).append(':');
      if (part instanceof Sheet.Grid grid) {
        List<List<String>> body =
            rows.isEmpty()
                ? grid.rowNames().stream().map(name -> List.of(name.in(voice))).toList()
                : rows;
        text.append('\n').append(table(said(grid.header(), voice), body));
      } else {
        String before = part instanceof Sheet.Steps ? "\n" : " ";
        rows.forEach(row -> text.append(before).append(String.join(", ", row)));
        text.append('\n');
      }
    }
    return text.toString();
  }

  /** A table between bars, its columns aligned. */
  public static String table(List<String> header, List<List<String>> body) {
    List<List<String>> rows =
        Stream.concat(Stream.of(header), body.stream())
            .map(row -> row.stream().map(Cells::escape).toList())
            .toList();
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        String cell = column < row.size() ? row.get(column) : "";
        text.append("| ").append(cell).append(" ".repeat(widths[column] - cell.length() + 1));
      }
      text.append("|\n");
    }
    return text.toString();
  }

  private static List<String> said(List<?> values, Voice voice) {
    return values.stream()
        .map(value -> value instanceof Text text ? text.in(voice) : String.valueOf(value))
        .toList();
  }
}
