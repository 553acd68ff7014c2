package dev.nerode.exercise.sheet.internal;

import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.sheet.Entry;
import dev.nerode.exercise.sheet.Row;
import dev.nerode.exercise.sheet.SheetAnswer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Tells an answer that says the same throughout. Entries are compared with their like: down a
 * column, among a part's steps, among the sheet's lines, and among its choices.
 */
final class Constancy {
  private Constancy() {}

  static boolean holds(Sheet sheet, SheetAnswer answer) {
    List<List<String>> alike = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    List<String> ofOne = new ArrayList<>();
    List<String> ofSeveral = new ArrayList<>();
    for (Sheet.Part part : sheet.parts()) {
      if (part instanceof Sheet.Choice choice) {
        (choice.several() ? ofSeveral : ofOne).add(places(choice, answer.chosen(part.key())));
      } else if (part instanceof Sheet.Grid grid) {
        alike.addAll(columns(grid, answer.rows(part.key())));
      } else if (part instanceof Sheet.Line) {
        lines.add(said(answer.line(part.key())));
      } else {
        alike.add(answer.steps(part.key()).stream().map(Constancy::said).toList());
      }
    }
    if (ofSeveral.size() == 1 && ofSeveral.get(0).contains(",")) {
      // To pick some of one question's options, but not all, is to weigh each.
      return false;
    }
    alike.addAll(List.of(lines, ofOne, ofSeveral));
    // An entry with no like, such as a tree, may be real work, so something must be repeated.
    return alike.stream().allMatch(entries -> entries.stream().distinct().count() <= 1)
        && alike.stream().anyMatch(entries -> entries.size() > 1 && !entries.get(0).isEmpty());
  }

  /** Options are compared by their place, since questions differ in what they offer. */
  private static String places(Sheet.Choice choice, List<String> chosen) {
    List<String> values = choice.options().stream().map(Sheet.Option::value).toList();
    return chosen.equals(values)
        ? "all"
        : chosen.stream()
            .map(value -> String.valueOf(values.indexOf(value)))
            .collect(Collectors.joining(","));
  }

  /** The cells of a lone row are compared with each other. */
  private static List<List<String>> columns(Sheet.Grid grid, List<Row> rows) {
    if (rows.size() == 1) {
      return List.of(rows.get(0).cells().stream().map(Constancy::said).toList());
    }
    return IntStream.range(0, grid.header().size() - 1)
        .mapToObj(
            column ->
                rows.stream()
                    .skip(grid.triangular() ? column : 0)
                    .map(row -> said(row.cells().get(column)))
                    .toList())
        .toList();
  }

  private static String said(Entry entry) {
    return entry.text().replace(" ", "");
  }
}
