package dev.nerode.notation;

import dev.nerode.text.internal.Code;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a transition table of any machine into a draft's steps. */
final class TableReader {
  private static final Pattern PAIR_SIGN = Pattern.compile("(?<=.)/(?=.)");
  private static final Set<String> OUTPUT_WORDS = Set.of("output", "out", "salida", "g(q)", "λ(q)");
  private static final Set<String> ACCEPT_WORDS =
      Set.of("accept", "accepting", "accept?", "final", "final?", "acepta", "aceptacion");
  private static final Set<String> START_WORDS = Set.of("start", "initial", "inicial");
  private static final Pattern STATE_WORD =
      Pattern.compile("(?i)(?:current |present )?(?:state|estado|from|desde|origen)(?: actual)?");

  private static final Pattern NEXT_WORD =
      Pattern.compile(
          "(?i)(?:next|new|to)(?: state)?|(?:estado )?(?:siguiente|destino|nuevo)(?: estado)?");
  private static final Pattern POP_WORD =
      Pattern.compile("(?i)pop|top|stack(?: top)?|cima|tope|pila|desapilar?");

  private final Draft draft;
  private final Set<String> rowNames = new HashSet<>();
  private final List<Snippet> starredCells = new ArrayList<>();

  private TableReader(Draft draft) {
    this.draft = draft;
  }

  /** False, with nothing read, if the draft's body is not a table. */
  static boolean read(Draft draft) {
    Optional<Grid> grid = Grid.find(draft.body).filter(found -> !isListOfTuples(draft));
    grid.map(found -> withAlphabetsCase(found, draft)).ifPresent(new TableReader(draft)::matrix);
    return grid.isPresent() || new TableReader(draft).list();
  }

  /** A word processor makes the heading a into A. On a tape, A would be a symbol of its own. */
  private static Grid withAlphabetsCase(Grid grid, Draft draft) {
    MachineType type = draft.declaredType().orElse(draft.options.type());
    if (type == null || type == MachineType.TM || type == MachineType.LBA) {
      return grid;
    }
    InputSymbols symbols = InputSymbols.of(draft);
    Set<String> written = grid.header().stream().map(Snippet::text).collect(Collectors.toSet());
    List<Snippet> header = new ArrayList<>();
    for (Snippet heading : grid.header()) {
      String lower = heading.text().toLowerCase(Locale.ROOT);
      boolean raised =
          symbols.has(lower)
              && !symbols.has(heading.text())
              && !written.contains(lower)
              && !Spelling.isEmptyWord(heading.text());
      if (raised) {
        draft.notice(Code.HEADING_CASE, heading.text(), lower);
      }
      header.add(raised ? heading.saying(lower) : heading);
    }
    return new Grid(header, grid.rows(), grid.spaced());
  }

  static boolean isExtraColumn(Snippet heading) {
    String word = Spelling.keyword(heading.text());
    return OUTPUT_WORDS.contains(word) || ACCEPT_WORDS.contains(word) || START_WORDS.contains(word);
  }

  /** Lines such as {@code p a q} look like a table, but their first cell is a state. */
  private static boolean isListOfTuples(Draft draft) {
    Snippet first = draft.body.get(0).stripped();
    if (first.startsWith("(")) {
      return true;
    }
    List<Snippet> fields = first.members();
    if (fields.size() < 3
        || fields.get(0).text().equals("Q")
        || draft.body.stream().anyMatch(Grid::isMarked)) {
      return false;
    }
    return Stream.concat(draft.values(Header.START).stream(), draft.body.stream().skip(1))
            .anyMatch(
                line ->
                    line.members().stream()
                        .anyMatch(field -> field.text().equals(fields.get(0).text())))
        && (draft.has(Header.START) || draft.tuple().isPresent());
  }

  /** A table with a transition to each row, under headings such as State, Input and Next. */
  private boolean list() {
    List<List<Snippet>> top = Grid.plainRows(draft.body.subList(0, Math.min(2, draft.body.size())));
    if (top.isEmpty() || top.get(0).size() < 3 || !top.get(0).get(0).matches(STATE_WORD)) {
      return false;
    }
    List<List<Snippet>> rows = Grid.plainRows(draft.body);
    String lastHeading = Spelling.keyword(top.get(0).get(top.get(0).size() - 1).text());
    List<Snippet> headings = top.get(0);
    int next =
        IntStream.range(2, headings.size())
            .filter(at -> headings.get(at).matches(NEXT_WORD))
            .findFirst()
            .orElse(OUTPUT_WORDS.contains(lastHeading) ? 2 : -1);
    int firstEffect = next != 2 && headings.get(2).matches(POP_WORD) ? 3 : 2;
    for (List<Snippet> row : rows.subList(1, rows.size())) {
      List<Snippet> fields = new ArrayList<>(row);
      if (fields.size() != top.get(0).size()) {
        throw (row.isEmpty() ? top.get(0) : row)
            .get(0)
            .error("row-width", fields.size() - 1, top.get(0).size() - 1);
      }
      fields.set(0, marked(fields.get(0)));
      if (next >= 0) {
        String joint = headings.stream().anyMatch(TableReader::isExtraColumn) ? " / " : ", ";
        Snippet target = withoutMarks(fields.remove(next));
        Snippet result =
            fields.subList(firstEffect, fields.size()).stream()
                .reduce(target, (a, b) -> a.followedBy(joint, b));
        draft.add(
            new Step(
                fields.get(0),
                firstEffect == 2 ? Step.fields(fields.get(1)) : fields.subList(1, 3),
                result));
      } else if (!StepLines.addTuple(draft, fields)) {
        throw fields.get(0).error("not-a-transition");
      }
    }
    checkStars();
    return true;
  }

  private void matrix(Grid grid) {
    List<String> headings = grid.header().stream().map(Snippet::text).toList();
    boolean outputs = false;
    for (Grid.Row row : grid.rows()) {
      boolean again =
          row.head().text().matches("(?i)(?:[ghλω]|output|salida)(?: ?[/\\\\].*)?")
              && !headings.isEmpty()
              && row.cells().stream().map(Snippet::text).toList().equals(headings)
              && !rowNames.isEmpty()
              && !rowNames.contains(headings.get(0));
      if (again) { // a Mealy machine's second table
        outputs = true;
      } else {
        row(grid, row, outputs);
      }
    }
    checkStars();
  }

  /** A star in a cell only repeats that of the state's row, if it has one. */
  private void checkStars() {
    Set<String> accepting =
        draft.markedAccepting.stream().map(Snippet::stateKey).collect(Collectors.toSet());
    for (Snippet state : starredCells) {
      if (!rowNames.contains(state.stateKey())) {
        draft.markedAccepting.add(state);
      } else if (!accepting.contains(state.stateKey())) {
        throw state.ambiguity("star-in-cell");
      }
    }
  }

  private void row(Grid grid, Grid.Row row, boolean outputs) {
    List<Snippet> sides = row.head().splitOutsideBrackets("/");
    Snippet state = marked(sides.get(0));
    if (sides.size() > 1) {
      draft.outputs.add(
          new Step(
              state,
              List.of(),
              row.head().from(row.head().shape().indexOf('/', sides.get(0).length()) + 1)));
    }
    if (!outputs && !rowNames.add(state.stateKey())) {
      throw state.error(state.isEmpty() ? "no-state" : "second-row");
    }
    Limits.STATES.check(rowNames.size());
    draft.rows.add(state);
    List<Snippet> cells = aligned(grid, row);
    Set<String> headings = new HashSet<>();
    for (int column = 0; column < grid.header().size(); column++) {
      Snippet heading = grid.header().get(column);
      Snippet cell = column < cells.size() ? cells.get(column) : state.saying("");
      if (column > 0 && 2 * column + 1 == grid.header().size() && repeats(grid, column)) {
        continue;
      }
      if (sides.size() > 1
          && cell.splitOutsideBrackets("/").size() == 2) { // a Moore state, with its output again
        List<Snippet> target = cell.splitOutsideBrackets("/");
        cell = target.get(0);
        draft.outputs.add(new Step(StateMarks.bare(cell), List.of(), target.get(1)));
      }
      if (!heading.isEmpty()) {
        cell(state, heading, cell, outputs || !headings.add(heading.text()));
      } else if (!cell.isEmpty()) {
        throw cell.error("no-heading");
      }
    }
  }

  /** Whether the headings after that column are those before it, as in two tables side by side. */
  private static boolean repeats(Grid grid, int column) {
    List<String> headings = grid.header().stream().map(Snippet::text).toList();
    return headings.subList(0, column).equals(headings.subList(column + 1, headings.size()));
  }

  private void cell(Snippet state, Snippet heading, Snippet cell, boolean output) {
    String word = Spelling.keyword(heading.text());
    boolean moore = draft.declaredType().orElse(draft.options.type()) == MachineType.MOORE;
    if (OUTPUT_WORDS.contains(word) || (moore && word.equals("λ"))) {
      if (!cell.isEmpty()) {
        draft.outputs.add(new Step(state, List.of(), cell));
      }
    } else if (ACCEPT_WORDS.contains(word) || START_WORDS.contains(word)) {
      if (Vocabulary.truth(cell)) {
        (ACCEPT_WORDS.contains(word) ? draft.markedAccepting : draft.markedStart).add(state);
      }
    } else if (!output) {
      draft.add(new Step(state, reads(heading), withoutMarks(cell)));
    } else if (!cell.isEmpty()) {
      draft.outputs.add(new Step(state, reads(heading), cell));
    }
    Limits.TRANSITIONS.check(draft.outputs.size());
  }

  private static List<Snippet> reads(Snippet heading) {
    Snippet fields = heading.length() > 4 ? heading.without('(', ')') : heading;
    return fields.contains(",") ? Step.fields(fields) : fields.split(PAIR_SIGN);
  }

  /** Where only spaces separate the cells, an empty one shows by what stands under each heading. */
  private List<Snippet> aligned(Grid grid, Grid.Row row) {
    List<Snippet> header = grid.header();
    int count = row.cells().size();
    if (count == header.size() || (count < header.size() && (count == 0 || !grid.spaced()))) {
      return row.cells();
    }
    List<Snippet> cells = new ArrayList<>();
    int placed = 0;
    for (int column = 0; column < header.size() && placed < count; column++) {
      Snippet cell = row.cells().get(placed);
      boolean under =
          overlaps(cell, header.get(column))
              && (column + 1 == header.size() || !overlaps(cell, header.get(column + 1)));
      cells.add(under ? cell : cell.saying(""));
      placed += under ? 1 : 0;
    }
    if (count > header.size()
        || placed < count
        || header.get(1).column() < header.get(0).column() + header.get(0).length() + 2) {
      throw row.head().error("row-width", count, header.size());
    }
    draft.notice(Code.ALIGNED_CELLS);
    return cells;
  }

  private static boolean overlaps(Snippet cell, Snippet heading) {
    return cell.column() < heading.column() + heading.length()
        && heading.column() < cell.column() + cell.length();
  }

  private Snippet marked(Snippet head) {
    Snippet state = StateMarks.bare(head);
    StateMarks.note(StateMarks.of(head), state, draft);
    return state;
  }

  private Snippet withoutMarks(Snippet cell) {
    Snippet bare = StateMarks.bare(cell);
    if (bare.length() < cell.length()
        && StateMarks.of(cell).contains("*")
        && StateTable.isName(bare)) {
      starredCells.add(bare);
    }
    return bare;
  }
}
