package dev.nerode.notation;

import dev.nerode.notation.internal.Cells;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The cells of a transition table, found under any titles and whatever separates them.
 *
 * @param header the column headings, without the corner
 */
record Grid(List<Snippet> header, List<Row> rows, boolean spaced) {
  /** A row's first cell, with its marks, and the cells after it. */
  record Row(Snippet head, List<Snippet> cells) {}

  static final String SPACE = " \t";

  private static final List<String> SEPARATORS = List.of("\t", "|", ";", "&", ",", SPACE);
  private static final Pattern RULE = Pattern.compile("[\\s|;,&:+=_─-╿-]*+");
  private static final Pattern ONLY_MARKS =
      Pattern.compile("(?:" + StateMarks.MARK + "\\s*+){0,3}");
  private static final Pattern MARKED = Pattern.compile("(?!\\*\\*)" + StateMarks.MARK + ".*+");
  private static final Pattern CORNER =
      Pattern.compile(
          "(?iu)[δΔ]\\S{0,6}|delta|states?|estados?|AF\\w{0,3}|[DN]FA|Q\\s?[\\\\/]\\s?Σ");
  private static final Pattern HEADING =
      Pattern.compile(
          "[^\\s,]|\"x*+\"|\\(?[^\\s,]{1,7}\\s?[,/]\\s?[^\\s,]{1,7}\\)?|\\w(?:\\s?[,|]\\s?\\w){1,20}|\\w-\\w|\\p{Lu}[\\p{N}']");
  private static final Pattern WIDE_GAP = Pattern.compile("\\s{2,}+|\t");
  private static final Pattern BAR = Pattern.compile("(?<!\\w)\\||\\|(?!\\w)");
  private static final Pattern WORDY_HEADING =
      Pattern.compile(
          "(?iu)(?:(?:input|entrada|on|con|symbol|símbolo)[ :=]++|[xae] ?= ?)(\\S)|[δf]\\(\\w, ?(\\S)\\)");
  private static final int MOST_TITLES = 5;

  /** The separator that gives the best header row wins. */
  static Optional<Grid> find(List<Snippet> body) {
    List<Snippet> lines = body.stream().filter(line -> !line.matches(RULE)).toList();
    Grid doubtful = null;
    for (boolean cornered : List.of(true, false)) {
      for (int at = 0;
          at < Math.min(MOST_TITLES + 1, lines.size() - 1) && !isMarked(lines.get(at));
          at++) {
        for (String separator : SEPARATORS) {
          boolean ruled = separator.equals(SPACE) && lines.get(at).contains("|");
          List<Snippet> top =
              cells(ruled ? lines.get(at).blanking(BAR) : lines.get(at), separator, false).stream()
                  .map(Grid::symbolOf)
                  .toList();
          if (isHeader(top, cornered, separator)) {
            List<Snippet> below = lines.subList(at + 1, lines.size());
            Grid grid =
                of(
                    top,
                    ruled ? below.stream().map(line -> line.blanking(BAR)).toList() : below,
                    separator);
            if (grid.isEven()) {
              return Optional.of(grid);
            }
            doubtful = doubtful == null ? grid : doubtful;
          }
        }
      }
      if (doubtful != null) {
        break;
      }
    }
    return Optional.ofNullable(doubtful);
  }

  /** The cells of each line, for a table that has a transition to a row. */
  static List<List<Snippet>> plainRows(List<Snippet> body) {
    List<Snippet> lines = body.stream().filter(line -> !line.matches(RULE)).toList();
    char sign = Cells.separatorOf(lines.stream().limit(1).map(Snippet::text).toList(), "\t|;&,");
    String separator = sign == ' ' ? SPACE : String.valueOf(sign);
    return lines.stream().map(line -> Snippet.nonEmpty(cells(line, separator, true))).toList();
  }

  static boolean isMarked(Snippet line) {
    return line.saying(line.text().replaceFirst("^[\\s|;,&\"]++", "")).matches(MARKED);
  }

  private static boolean isHeader(List<Snippet> top, boolean cornered, String separator) {
    List<Snippet> filled = Snippet.nonEmpty(top);
    if (filled.isEmpty() || (top.size() == 1 && !separator.equals(SPACE))) {
      return false;
    }
    if (cornered && filled.get(0).matches(CORNER) && "δΔ".contains(filled.get(0).text())) {
      return true;
    }
    boolean bare = filled.size() == 1 && !isHeading(filled.get(0));
    return !bare
        && (!cornered || filled.get(0).matches(CORNER))
        && filled.stream().skip(1).allMatch(Grid::isHeading);
  }

  /** The symbol of a heading such as {@code input a}, {@code x=a} or {@code δ(q,a)}. */
  private static Snippet symbolOf(Snippet heading) {
    Matcher wordy = heading.matcher(WORDY_HEADING);
    return wordy.matches() ? heading.group(wordy, wordy.start(1) < 0 ? 2 : 1) : heading;
  }

  private static boolean isHeading(Snippet cell) {
    return cell.matches(HEADING)
        || Spelling.isEmptyWord(cell.text())
        || Spelling.isBlank(cell.text())
        || TableReader.isExtraColumn(cell);
  }

  private static Grid of(List<Snippet> top, List<Snippet> lines, String separator) {
    Limits.TRANSITIONS.check((Snippet.nonEmpty(top).size() - 1L) * (lines.size() - 1));
    List<List<Snippet>> table = new ArrayList<>();
    boolean cornered = top.get(0).matches(CORNER) || !isHeading(top.get(0));
    int most = top.size() + (cornered ? 0 : 1);
    long count = 0;
    for (Snippet line : lines) {
      List<Snippet> cells = cells(line, separator, true);
      List<Snippet> wide =
          separator.equals(SPACE) && cells.size() > most ? line.items(WIDE_GAP) : cells;
      table.add(wide.size() > 1 && wide.size() <= most ? wide : cells);
      count += cells.size();
      Limits.LENGTH.check(count);
    }
    int names = table.stream().mapToInt(Grid::nameColumn).min().orElse(0);
    List<Row> rows = new ArrayList<>();
    for (List<Snippet> cells : table) {
      int split = Math.min(names + 1, cells.size());
      Snippet head =
          Snippet.nonEmpty(cells.subList(0, split)).stream()
              .reduce((a, b) -> a.followedBy(" ", b))
              .orElse(cells.get(0));
      rows.add(new Row(head, trimmed(cells.subList(split, cells.size()))));
    }
    return new Grid(headings(trimmed(top), rows, names + 1), rows, separator.equals(SPACE));
  }

  /** The header may lack the empty cells at its start, and even its corner. */
  private static List<Snippet> headings(List<Snippet> top, List<Row> rows, int corner) {
    int widest = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    boolean usual =
        2 * rows.stream().filter(row -> row.cells().size() == widest).count() > rows.size();
    int first = top.size() - widest;
    boolean shifted =
        usual
            && first >= 0
            && first < corner
            && !top.get(first).isEmpty()
            && isHeading(top.get(first))
            && !top.get(first).matches(CORNER);
    return top.subList(shifted ? first : Math.min(corner, top.size()), top.size());
  }

  /** Whether every cell has a heading, and the rows have been cut at all. */
  private boolean isEven() {
    return rows.stream()
            .allMatch(
                row ->
                    row.cells().size() <= header.size()
                        && IntStream.range(0, row.cells().size())
                            .noneMatch(
                                at -> header.get(at).isEmpty() && !row.cells().get(at).isEmpty()))
        && (header.isEmpty() || rows.stream().anyMatch(row -> !row.cells().isEmpty()));
  }

  private static int nameColumn(List<Snippet> cells) {
    return IntStream.range(0, cells.size())
        .filter(at -> !cells.get(at).matches(ONLY_MARKS))
        .findFirst()
        .orElse(cells.size());
  }

  private static List<Snippet> trimmed(List<Snippet> cells) {
    int end = cells.size();
    while (end > 0 && cells.get(end - 1).isEmpty()) {
      end--;
    }
    return cells.subList(0, end);
  }

  private static List<Snippet> cells(Snippet line, String separator, boolean marks) {
    // Brackets may be symbols, so only commas and spaces are protected by them.
    List<Snippet> cells =
        separator.equals(SPACE) || separator.equals(",")
            ? line.splitOutsideBrackets(separator)
            : line.split(Pattern.compile(separator, Pattern.LITERAL));
    if (separator.equals(SPACE)) {
      return joined(line, Snippet.nonEmpty(cells), marks);
    }
    boolean csv = separator.equals(",") || separator.equals(";");
    return cells.stream()
        .map(cell -> csv ? withoutCsvQuotes(cell) : withoutEmphasis(cell))
        .toList();
  }

  /** Puts {@code * q}, {@code q, r} and {@code q / 0} back together. */
  private static List<Snippet> joined(Snippet line, List<Snippet> words, boolean marks) {
    List<Snippet> cells = new ArrayList<>();
    int first = 0;
    for (int at = 0; at < words.size(); at++) {
      Snippet word = words.get(at);
      boolean open =
          at + 1 < words.size()
              && ((marks
                      && at - first < 3
                      && words.get(first).matches(ONLY_MARKS)
                      && word.matches(ONLY_MARKS))
                  || Stream.of(",", "/", "\\", "|").anyMatch(word::endsWith)
                  || words.get(at + 1).text().matches("[/\\\\|]")
                  || words.get(at + 1).matches(StateMarks.ROLES));
      if (!open) {
        cells.add(
            line.part(
                words.get(first).column() - line.column(),
                word.column() - line.column() + word.length()));
        first = at + 1;
      }
    }
    return cells;
  }

  private static Snippet withoutCsvQuotes(Snippet cell) {
    return cell.length() > 3 && cell.isBetween('"', '"')
        ? cell.saying(cell.inside().text().replace("\"\"", "\""))
        : cell.text().matches("\"[\\w*ελ∅-]?\"") ? cell.saying(cell.inside().text()) : cell;
  }

  private static Snippet withoutEmphasis(Snippet cell) {
    Snippet plain = cell.without('`', '`');
    return plain.length() > 4 && plain.startsWith("**") && plain.endsWith("**")
        ? plain.inside().inside()
        : plain;
  }
}
