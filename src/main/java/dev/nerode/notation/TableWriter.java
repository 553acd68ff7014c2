package dev.nerode.notation;

import dev.nerode.text.Voice;
import dev.nerode.theory.StateMachine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a machine as a Markdown table, under the headers that the table does not show. */
public final class TableWriter {
  /** A longer cell does not widen the rest of its column. */
  private static final int WIDEST = 40;

  private TableWriter() {}

  public static String write(StateMachine machine, Voice voice) {
    return write(machine, TransitionTable.of(machine, voice), voice);
  }

  /** That table, which may have been edited, under this machine's headers. */
  public static String write(StateMachine machine, TransitionTable table, Voice voice) {
    List<String> lines = new ArrayList<>(MachineText.opening(machine));
    lines.addAll(new MachineText(machine, voice, false).settings);
    lines.add("");
    int[] widths = new int[table.header().size()];
    Stream.concat(Stream.of(table.header()), table.rows().stream())
        .forEach(
            row ->
                Arrays.setAll(
                    widths,
                    column ->
                        Math.max(widths[column], Math.min(WIDEST, cell(row, column).length()))));
    lines.add(line(table.header(), widths));
    lines.add(
        Arrays.stream(widths)
            .mapToObj(width -> "-".repeat(width + 2))
            .collect(Collectors.joining("|", "|", "|")));
    table.rows().forEach(row -> lines.add(line(row, widths)));
    return String.join("\n", lines) + "\n";
  }

  private static String line(List<String> row, int[] widths) {
    return IntStream.range(0, widths.length)
        .mapToObj(
            column ->
                cell(row, column)
                    + " ".repeat(Math.max(0, widths[column] - cell(row, column).length())))
        .collect(Collectors.joining(" | ", "| ", " |"));
  }

  private static String cell(List<String> row, int column) {
    return column < row.size() ? row.get(column) : "";
  }
}
