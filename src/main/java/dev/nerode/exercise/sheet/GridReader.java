package dev.nerode.exercise.sheet;

import dev.nerode.exercise.Sheet;
import dev.nerode.notation.internal.Cells;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a grid whose rows and columns may come in any order, with or without its header. */
final class GridReader {
  private static final Pattern MARKS = Pattern.compile("^(?:->|[→*\\s])+");
  private static final Set<String> CORNERS =
      Set.of("", "δ", "Δ", "f", "q", "Q", "q_i", "qi", "qᵢ", "state", "State", "estado", "Estado");
  private static final int MOST_TITLE_ROWS = 3;

  private final Sheet.Grid grid;
  private final List<Text> titles;
  private final Cells cells;

  /** For each typed column, its index in the sheet's header. */
  private List<Integer> columns;

  private GridReader(Sheet.Grid grid, List<Entry> lines) {
    this.grid = grid;
    this.titles = grid.header().subList(1, grid.header().size());
    this.cells = new Cells(lines.stream().map(Entry::text).toList());
    this.columns = IntStream.rangeClosed(0, titles.size()).boxed().toList();
  }

  static List<Row> read(Sheet.Grid grid, List<Entry> lines) {
    GridReader reader = new GridReader(grid, lines);
    List<Entry> filled =
        lines.stream().filter(line -> !reader.cells.of(line.text()).isEmpty()).toList();
    List<Row> rows = reader.afterHeader(filled).stream().map(reader::row).toList();
    return grid.rowNames().isEmpty() ? rows : reader.inSheetOrder(rows);
  }

  private List<Entry> afterHeader(List<Entry> lines) {
    for (int index = 0; index < Math.min(lines.size(), MOST_TITLE_ROWS + 1); index++) {
      List<String> typed = cells.of(lines.get(index).text());
      Optional<List<Integer>> header = asHeader(typed).or(() -> asHeaderWithNamesElsewhere(typed));
      if (header.isPresent()) {
        columns = header.get();
        return lines.subList(index + 1, lines.size());
      }
      if (typed.size() > 1 && cells.keepsEmptyCells()) {
        break;
      }
    }
    return lines;
  }

  private Optional<List<Integer>> asHeader(List<String> typed) {
    boolean hasCorner = typed.size() == titles.size() + 1;
    if (hasCorner
        ? !isCorner(typed.get(0))
        : typed.size() != titles.size() || cells.keepsEmptyCells()) {
      return Optional.empty();
    }
    List<String> all = new ArrayList<>(typed.subList(hasCorner ? 1 : 0, typed.size()));
    all.add(0, firstTitle());
    return orderOf(all);
  }

  /** A header in which the column of the rows' names is not the first, as in "input, stack". */
  private Optional<List<Integer>> asHeaderWithNamesElsewhere(List<String> typed) {
    if (typed.size() != grid.header().size() || rowIndex(typed.get(0), new BitSet()) >= 0) {
      return Optional.empty();
    }
    return orderOf(
        typed.stream()
            .map(
                title ->
                    CORNERS.contains(title) && Names.find(title, titles) < 0 ? firstTitle() : title)
            .toList());
  }

  private String firstTitle() {
    return grid.header().get(0).in(Voice.ENGLISH);
  }

  private Optional<List<Integer>> orderOf(List<String> typed) {
    List<Integer> order = new ArrayList<>();
    BitSet taken = new BitSet();
    for (String title : typed) {
      int column = Names.find(title, grid.header(), taken);
      if (column < 0) {
        return Optional.empty();
      }
      taken.set(column);
      order.add(column);
    }
    return Optional.of(order);
  }

  private boolean isCorner(String typed) {
    return Names.find(typed, grid.header().subList(0, 1)) == 0
        || (grid.rowNames().isEmpty()
            ? CORNERS.contains(typed)
            : rowIndex(typed, new BitSet()) < 0);
  }

  private Row row(Entry line) {
    List<String> typed = cells.of(line.text());
    boolean gapsUnclear =
        !cells.keepsEmptyCells()
            && !grid.triangular()
            && typed.size() > 1
            && typed.size() <= titles.size();
    if (typed.size() > titles.size() + 1 || gapsUnclear) {
      throw line.unreadable(Text.of("sheet.cell-count", typed.size(), titles.size() + 1));
    }
    List<Entry> row =
        new ArrayList<>(Collections.nCopies(columns.size(), new Entry("", line.line())));
    for (int column = 0; column < typed.size(); column++) {
      row.set(columns.get(column), new Entry(typed.get(column), line.line()));
    }
    return new Row(row.get(0), row.subList(1, row.size()));
  }

  private List<Row> inSheetOrder(List<Row> typed) {
    Row absent = new Row(Entry.ABSENT, Collections.nCopies(titles.size(), Entry.ABSENT));
    List<Row> rows = new ArrayList<>(Collections.nCopies(grid.rowNames().size(), absent));
    BitSet taken = new BitSet();
    for (Row row : typed) {
      String name = row.name().text();
      int index = rowIndex(name, taken);
      if (index < 0) {
        throw row.name()
            .unreadable(
                rowIndex(name, new BitSet()) < 0
                    ? Text.of("sheet.unknown-row", name, Text.join(", ", grid.rowNames()))
                    : Text.of("sheet.repeated", name));
      }
      taken.set(index);
      rows.set(index, row);
    }
    return rows;
  }

  private int rowIndex(String typed, BitSet taken) {
    int index = Names.find(typed, grid.rowNames(), taken);
    if (index >= 0) {
      return index;
    }
    List<Text> unmarked =
        grid.rowNames().stream().<Text>map(name -> voice -> withoutMarks(name.in(voice))).toList();
    return Names.find(withoutMarks(typed), unmarked, taken);
  }

  private static String withoutMarks(String name) {
    return MARKS.matcher(name).replaceFirst("");
  }
}
