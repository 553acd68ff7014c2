package dev.nerode.exercise.kind.finite;

import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.convert.regular.SubsetSteps;
import dev.nerode.exercise.convert.regular.Written;
import dev.nerode.exercise.sheet.Entry;
import dev.nerode.exercise.sheet.Row;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.StateReader;
import dev.nerode.exercise.sheet.internal.Mistakes;
import dev.nerode.text.Text;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.method.SubsetTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The part of a sheet that holds a subset table. The student adds and names its rows, so that its
 * shape does not tell how many there are.
 *
 * @param binary whether a subset is written as a code, with one digit for each state
 */
record SubsetGrid(String key, Nfa nfa, boolean binary) {
  private static final Pattern NAMED_ROW =
      Pattern.compile("((?:->|[→>*\\s])*)(?:([\\p{L}\\p{N}']+) ?[=:] ?)?(.*?)(\\*?)");

  /** A row as the student wrote it. */
  record Typed(
      String name,
      Set<Integer> subset,
      boolean start,
      boolean accepting,
      List<Set<Integer>> targets) {}

  Sheet.Grid part(Text label) {
    Text hint = Text.of(binary ? "subsets.hint-binary" : "subsets.hint");
    return new Sheet.Grid(key, label, hint, Written.header(nfa.alphabet(), "δ"), List.of(), false);
  }

  String name(Set<Integer> subset) {
    if (!binary) {
      return Written.set(nfa.states(), subset);
    }
    return IntStream.range(0, nfa.states().size())
        .mapToObj(state -> subset.contains(state) ? "1" : "0")
        .collect(Collectors.joining());
  }

  List<List<Text>> write(SubsetTable table) {
    return SubsetSteps.table(table, this::name).rows();
  }

  /** The table with one cell changed. */
  List<List<Text>> damaged(SubsetTable table, SeededRandom random) {
    List<List<Text>> rows = new ArrayList<>(write(table));
    int row = random.below(rows.size());
    int symbol = random.below(nfa.alphabet().size());
    List<Text> cells = new ArrayList<>(rows.get(row));
    Set<Integer> target = table.rows().get(row).targets().get(symbol);
    cells.set(
        symbol + 1,
        Text.literal(name(Mistakes.toggled(target, random.below(nfa.states().size())))));
    rows.set(row, cells);
    return rows;
  }

  /** A row may be given a name, as in {@code A = {q0, q1}}, which the cells may then use. */
  List<Typed> read(SheetAnswer answer) {
    List<Row> rows = answer.rows(key);
    List<Matcher> heads = rows.stream().map(SubsetGrid::head).toList();
    Map<String, Set<Integer>> aliases = new HashMap<>();
    Set<Set<Integer>> subsets = new LinkedHashSet<>();
    for (int index = 0; index < rows.size(); index++) {
      Entry name = rows.get(index).name();
      if (heads.get(index).group(3).isEmpty()) {
        throw name.unreadable(Text.of("subsets.unnamed-row"));
      }
      Set<Integer> subset = subset(new Entry(heads.get(index).group(3), name.line()));
      if (!subsets.add(subset)
          || (heads.get(index).group(2) != null
              && aliases.put(heads.get(index).group(2), subset) != null)) {
        throw name.unreadable(Text.of("subsets.repeated-row", name.text()));
      }
    }
    List<Typed> typed = new ArrayList<>();
    for (Set<Integer> subset : subsets) {
      Matcher head = heads.get(typed.size());
      String marks = head.group(1) + head.group(4);
      List<Set<Integer>> targets =
          rows.get(typed.size()).cells().stream().map(cell -> target(cell, aliases)).toList();
      typed.add(
          new Typed(
              head.group(head.group(2) == null ? 3 : 2).strip(),
              subset,
              marks.contains(">") || marks.contains("→"),
              marks.contains("*"),
              targets));
    }
    return typed;
  }

  private static Matcher head(Row row) {
    return parts(row.name());
  }

  private static Matcher parts(Entry entry) {
    Matcher parts = NAMED_ROW.matcher(StateReader.plain(entry));
    if (!parts.matches()) {
      throw entry.unreadable(Text.of("subsets.unnamed-row"));
    }
    return parts;
  }

  private Set<Integer> target(Entry cell, Map<String, Set<Integer>> aliases) {
    String text = parts(cell).group(3);
    Set<Integer> aliased = aliases.get(text);
    return aliased != null ? aliased : subset(new Entry(text, cell.line()));
  }

  private Set<Integer> subset(Entry entry) {
    if (!binary) {
      return new StateReader(nfa.states()).set(entry);
    }
    String code = entry.text().replace(" ", "");
    if (code.length() == nfa.states().size() && code.matches("[01]+")) {
      return StateNames.sorted(
          IntStream.range(0, code.length()).filter(at -> code.charAt(at) == '1').boxed().toList());
    }
    if (StateReader.isNothing(entry.text())) {
      return Set.of();
    }
    throw entry.unreadable(Text.of("subsets.not-a-code", entry.text(), nfa.states().size()));
  }
}
