package dev.nerode.exercise.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tables of cells that are already LaTeX. A long table is cut into pieces that each fit a page. */
final class LatexTables {
  private static final int ROWS_IN_A_PIECE = 26;
  private static final int LETTERS_ACROSS = 95;
  private static final int LONGEST_UNWRAPPED = 24;
  private static final Pattern COMMAND = Pattern.compile("\\\\(?:[a-zA-Z]+)|[{}]");

  private LatexTables() {}

  static String centred(String body) {
    return "\\begin{centred}\n" + body + "\\end{centred}\n";
  }

  /** Where the table is wider than the page, its long cells wrap. */
  static String filled(List<String> header, List<List<String>> rows) {
    int[] letters = letters(header, rows);
    int across = IntStream.of(letters).map(count -> count + 2).sum();
    int wrapping = IntStream.of(letters).filter(count -> count > LONGEST_UNWRAPPED).sum();
    double share = Math.max(0.4, (double) (LETTERS_ACROSS - across + wrapping) / LETTERS_ACROSS);
    List<String> columns = new ArrayList<>();
    for (int count : letters) {
      columns.add(
          across > LETTERS_ACROSS && count > LONGEST_UNWRAPPED
              ? String.format(
                  Locale.ROOT,
                  ">{\\raggedright\\arraybackslash}p{%.3f\\linewidth}",
                  share * count / wrapping)
              : columns.isEmpty() ? "r" : "c");
    }
    return pieces(columns, "1.15", header, rows);
  }

  /** With cells large enough to write in. */
  static String blank(List<String> header, List<List<String>> rows) {
    int[] letters = letters(header, rows);
    boolean named = rows.stream().anyMatch(row -> !row.get(0).isEmpty());
    double names =
        named ? Math.min(0.5, (letters[0] + 4.0) / LETTERS_ACROSS) : 1.0 / letters.length;
    List<String> columns = new ArrayList<>();
    for (int column = 0; column < letters.length; column++) {
      double share = column == 0 ? names : Math.max(0.05, (1 - names) / (letters.length - 1));
      columns.add(
          String.format(
              Locale.ROOT,
              ">{\\centering\\arraybackslash}m{\\dimexpr%.3f\\linewidth-13pt}",
              share));
    }
    return pieces(columns, "1.8", header, rows);
  }

  /** About how many letters the widest cell of each column has. */
  private static int[] letters(List<String> header, List<List<String>> rows) {
    List<List<String>> all = Stream.concat(Stream.of(header), rows.stream()).toList();
    int[] letters = new int[Math.max(1, all.stream().mapToInt(List::size).max().orElse(0))];
    for (List<String> row : all) {
      for (int column = 0; column < row.size(); column++) {
        letters[column] =
            Math.max(
                letters[column],
                COMMAND
                    .matcher(row.get(column).replace("\\ensuremath", "x"))
                    .replaceAll("")
                    .length());
      }
    }
    return letters;
  }

  private static String pieces(
      List<String> columns, String stretch, List<String> header, List<List<String>> rows) {
    List<String> pieces = new ArrayList<>();
    for (int first = 0; first == 0 || first < rows.size(); first += ROWS_IN_A_PIECE) {
      List<List<String>> part =
          new ArrayList<>(rows.subList(first, Math.min(rows.size(), first + ROWS_IN_A_PIECE)));
      part.add(0, header.stream().map(title -> "\\textbf{" + title + "}").toList());
      part.removeIf(List::isEmpty);
      StringBuilder piece =
          new StringBuilder(
              "\\fit{\\small\\renewcommand{\\arraystretch}{"
                  + stretch
                  + "}\\begin{tabular}{|"
                  + String.join("|", columns)
                  + "|}\\hline\n");
      for (int row = 0; row < part.size(); row++) {
        int ruled =
            Math.max(part.get(row).size(), part.get(Math.min(row + 1, part.size() - 1)).size());
        piece.append(String.join(" & ", part.get(row)) + " \\\\\\cline{1-" + ruled + "}\n");
      }
      pieces.add(piece + "\\end{tabular}}");
    }
    return String.join("\\beside\n", pieces);
  }
}
