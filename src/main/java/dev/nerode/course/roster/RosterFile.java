package dev.nerode.course.roster;

import dev.nerode.account.Accounts;
import dev.nerode.course.roster.Spreadsheet.Line;
import dev.nerode.store.Input;
import dev.nerode.store.Refusal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the people in a table: one with titles in English or Spanish, or a bare list. */
final class RosterFile {
  static final int MOST_PEOPLE = 5_000;

  /** A title or a date may stand above the table. */
  private static final int LINES_ABOVE = 10;

  private static final Pattern ADDRESS = Pattern.compile("[^\\s@<>]+@[^\\s@<>]+");
  private static final Pattern NAMED_ADDRESS = Pattern.compile("(.*)<(" + ADDRESS + ")>");

  /** The rows of Canvas's gradebook that are no one. */
  private static final Pattern NO_ONE =
      Pattern.compile(
          "pointspossible|puntosposibles|studenttest|teststudent|estudiantedeprueba|pruebaestudiantede");

  /** One person, as the file has them. What it does not say is empty. */
  record Entry(
      int line,
      String username,
      String name,
      String email,
      String section,
      String studentNumber,
      String canvasId,
      String role) {}

  private final Line titles;
  private final Map<Heading, Integer> columns;
  private final boolean fromCanvas;

  private RosterFile(Line titles) {
    this.titles = titles;
    this.columns = headings(titles);
    this.fromCanvas =
        columns.keySet().containsAll(Set.of(Heading.ID, Heading.SECTION))
            && titles.cells().stream()
                .map(Heading::key)
                .anyMatch(title -> title.matches("student|estudiante|sis.*id"));
  }

  static List<Entry> read(byte[] file) {
    List<Entry> entries = entries(Spreadsheet.read(file));
    if (entries.isEmpty()) {
      throw Refusal.badInput("roster.empty");
    }
    if (entries.size() > MOST_PEOPLE) {
      throw Refusal.badInput("roster.too-long", MOST_PEOPLE);
    }
    return entries;
  }

  private static List<Entry> entries(List<Line> lines) {
    boolean titled = false;
    for (int at = 0; at < Math.min(LINES_ABOVE, lines.size()); at++) {
      Line line = lines.get(at);
      if (line.cells().stream().anyMatch(cell -> ADDRESS.matcher(cell).matches())) {
        break;
      }
      RosterFile table = new RosterFile(line);
      titled |= table.columns.size() > (at == 0 ? 0 : 1);
      if (titled && table.identifiesPeople()) {
        return table.people(lines.subList(at + 1, lines.size()));
      }
    }
    if (titled) {
      throw Refusal.badInput("roster.no-identity");
    }
    return lines.stream().flatMap(RosterFile::untitled).toList();
  }

  private boolean identifiesPeople() {
    return Stream.of(Heading.USERNAME, Heading.EMAIL, Heading.STUDENT_NUMBER)
            .anyMatch(columns::containsKey)
        || (columns.containsKey(Heading.ID) && !fromCanvas);
  }

  /**
   * Numbers are usernames only where no one has a better one, or a row of totals would be someone.
   */
  private List<Entry> people(List<Line> lines) {
    List<Line> rows = lines.stream().filter(this::isSomeone).toList();
    boolean byNumber = rows.stream().allMatch(row -> login(row).isEmpty());
    return rows.stream().map(row -> entry(row, byNumber)).toList();
  }

  private String login(Line line) {
    return firstOf(cell(line, Heading.USERNAME), cell(line, Heading.EMAIL));
  }

  private static Map<Heading, Integer> headings(Line line) {
    Map<Heading, Integer> columns = new EnumMap<>(Heading.class);
    for (int at = 0; at < line.cells().size(); at++) {
      int column = at;
      Heading.titled(line.cell(at)).ifPresent(heading -> columns.putIfAbsent(heading, column));
    }
    return columns;
  }

  /** Two exports that were pasted together repeat their titles. */
  private boolean isSomeone(Line line) {
    boolean blank = columns.keySet().stream().allMatch(heading -> cell(line, heading).isEmpty());
    return !blank
        && !line.cells().equals(titles.cells())
        && !(fromCanvas && NO_ONE.matcher(Heading.key(cell(line, Heading.NAME))).matches())
        && !Heading.key(cell(line, Heading.STATUS))
            .matches("deleted|suspended|inactive|suspendido|baja");
  }

  private Entry entry(Line line, boolean byNumber) {
    String id = cell(line, Heading.ID);
    String number = firstOf(cell(line, Heading.STUDENT_NUMBER), fromCanvas ? "" : id);
    return new Entry(
        line.number(),
        Accounts.normal(byNumber ? number : login(line)),
        name(line),
        cell(line, Heading.EMAIL),
        cell(line, Heading.SECTION),
        number,
        fromCanvas ? id : "",
        cell(line, Heading.ROLE));
  }

  /** Beside a column of surnames, one that is called "name" holds first names. */
  private String name(Line line) {
    String surnames = cell(line, Heading.LAST_NAME) + " " + cell(line, Heading.SECOND_LAST_NAME);
    String first = cell(line, Heading.FIRST_NAME);
    String whole = cell(line, Heading.NAME);
    return Input.tidy(
        surnames.isBlank() ? firstOf(whole, first) : firstOf(first, whole) + " " + surnames);
  }

  /** A line of addresses, or one person: an address or else a username, and the rest their name. */
  private static Stream<Entry> untitled(Line line) {
    List<String> cells = line.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    List<String> addressed = cells.stream().filter(cell -> ADDRESS.matcher(cell).find()).toList();
    if (addressed.size() > 1) {
      return addressed.stream().map(cell -> person(line, cell, ""));
    }
    String who = addressed.isEmpty() ? cells.get(0) : addressed.get(0);
    return Stream.of(
        person(
            line,
            who,
            cells.stream().filter(cell -> !cell.equals(who)).collect(Collectors.joining(" "))));
  }

  private static Entry person(Line line, String who, String name) {
    Matcher named = NAMED_ADDRESS.matcher(who);
    boolean isNamed = named.matches();
    String login = isNamed ? named.group(2) : who;
    String email = ADDRESS.matcher(login).matches() ? login : "";
    return new Entry(
        line.number(),
        Accounts.normal(login),
        Input.tidy(isNamed ? name + " " + named.group(1) : name),
        email,
        "",
        "",
        "",
        "");
  }

  private String cell(Line line, Heading heading) {
    Integer column = columns.get(heading);
    return column == null ? "" : line.cell(column);
  }

  private static String firstOf(String... values) {
    return Stream.of(values).filter(value -> !value.isEmpty()).findFirst().orElse("");
  }
}
