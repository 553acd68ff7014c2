package dev.nerode.notation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Cuts the lines of a grid into cells, at whichever separator the grid uses. */
public final class Cells {
  private static final Pattern MARKDOWN_RULE = Pattern.compile("[|+: ]*---[-|+: ]*");

  private final char separator;

  public Cells(List<String> lines) {
    this.separator = separatorOf(lines, "\t;|,");
  }

  /** Whether an empty cell can be told from a missing one. */
  public boolean keepsEmptyCells() {
    return separator != ' ';
  }

  /** The line's cells, without empty ones at its end; none for a rule or an empty row. */
  public List<String> of(String line) {
    if (MARKDOWN_RULE.matcher(line).matches()) {
      return List.of();
    }
    boolean framed = separator == '|' && line.strip().startsWith("|");
    List<String> cells = split(framed ? line.strip().substring(1) : line, separator);
    if (!keepsEmptyCells()) {
      cells.removeIf(String::isEmpty);
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  public static String escape(String cell) {
    return cell.replace("|", "\\|");
  }

  /** Bars if they frame a line; else the first candidate that cuts most lines; else a space. */
  public static char separatorOf(List<String> lines, String candidates) {
    if (lines.stream().anyMatch(line -> line.strip().startsWith("|"))) {
      return '|';
    }
    for (int at = 0; at < candidates.length(); at++) {
      char candidate = candidates.charAt(at);
      if (2 * lines.stream().filter(line -> split(line, candidate).size() > 1).count()
          > lines.size()) {
        return candidate;
      }
    }
    return ' ';
  }

  /**
   * Commas and spaces do not separate within braces, and nothing does within a spreadsheet's
   * quotes.
   */
  private static List<String> split(String line, char separator) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    int depth = 0;
    for (int at = 0; at < line.length(); at++) {
      char next = line.charAt(at);
      int closingQuote =
          next == '"' && separator != '|' && cell.isEmpty() ? line.indexOf('"', at + 1) : -1;
      if (closingQuote > 0) {
        cell.append(line, at + 1, closingQuote);
        at = closingQuote;
      } else if (line.startsWith("\\|", at)) {
        cell.append(line.charAt(++at));
      } else if (next == separator && (depth <= 0 || (separator != ',' && separator != ' '))) {
        cells.add(cell.toString().strip());
        cell.setLength(0);
      } else {
        depth += next == '{' ? 1 : next == '}' ? -1 : 0;
        cell.append(next);
      }
    }
    cells.add(cell.toString().strip());
    return cells;
  }
}
