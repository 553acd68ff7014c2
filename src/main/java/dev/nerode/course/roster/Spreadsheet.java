package dev.nerode.course.roster;

import dev.nerode.notation.TextDecoder;
import dev.nerode.store.Input;
import dev.nerode.store.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads the cells of a table, saved as .xlsx or as text in any encoding and with any separator. */
final class Spreadsheet {
  /** A row that is not blank, with its number in the file. */
  record Line(int number, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  /** Excel's own first line that names the separator. */
  private static final Pattern NAMED_SEPARATOR =
      Pattern.compile("(?i)\\A\"?sep=([,;\\t|])\"?[,;\\t]*(?=\\n)");

  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");

  /** How spreadsheets are made to keep {@code 007} from becoming 7. */
  private static final Pattern KEPT_AS_TEXT = Pattern.compile("^=\"(.*)\"$|^'([=+\\-@0].*)$");

  private static final int SAMPLE_LINES = 20;

  /** Blank ones included. */
  static final int MOST_ROWS = 50_000;

  private Spreadsheet() {}

  static List<Line> read(byte[] file) {
    String start = HexFormat.of().formatHex(file, 0, Math.min(4, file.length));
    List<Line> lines =
        switch (start) {
          case "504b0304" -> Workbook.firstSheet(file);
          // The old .xls, PDF, PNG and gzip.
          case "d0cf11e0", "25504446", "89504e47", "1f8b0800", "1f8b0808" -> throw notATable();
          default -> separated(TextDecoder.decode(file));
        };
    return lines.stream()
        .map(line -> new Line(line.number(), line.cells().stream().map(Spreadsheet::tidy).toList()))
        .filter(line -> !line.cells().stream().allMatch(String::isEmpty))
        .toList();
  }

  static Refusal notATable() {
    return Refusal.badInput("roster.not-a-table");
  }

  private static List<Line> separated(String whole) {
    Matcher named = NAMED_SEPARATOR.matcher(whole);
    boolean isNamed = named.find();
    char separator = isNamed ? named.group(1).charAt(0) : separator(whole);
    String text = isNamed ? whole.substring(named.end()) : whole;
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    List<Line> lines = new ArrayList<>();
    int next = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        if (lines.size() == MOST_ROWS) {
          throw Refusal.badInput("roster.too-long", RosterFile.MOST_PEOPLE);
        }
        lines.add(new Line(next, record.toList()));
        next = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw Refusal.badInput("roster.open-quote", next);
    }
    return lines;
  }

  /** The one that most of the first lines have. Names hold commas, so those come last in a tie. */
  private static char separator(String text) {
    List<String> sample = QUOTED.matcher(text).replaceAll("").lines().limit(SAMPLE_LINES).toList();
    char best = ',';
    long most = 0;
    for (char candidate : new char[] {'\t', ';', ','}) {
      long lines = sample.stream().filter(line -> line.indexOf(candidate) >= 0).count();
      if (lines > most) {
        best = candidate;
        most = lines;
      }
    }
    return best;
  }

  private static String tidy(String cell) {
    return KEPT_AS_TEXT.matcher(Input.tidy(cell)).replaceFirst("$1$2");
  }
}
