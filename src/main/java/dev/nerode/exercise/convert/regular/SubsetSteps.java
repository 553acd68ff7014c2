package dev.nerode.exercise.convert.regular;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.convert.Conversion;
import dev.nerode.text.Text;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.method.SubsetTable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The subset construction, written out row by row. */
public final class SubsetSteps {
  private static final int LONGEST_SET_NAME = 20;
  private static final int MOST_ROWS_TOLD = 24;

  private final SubsetTable table;
  private final Nfa nfa;

  private SubsetSteps(SubsetTable table) {
    this.table = table;
    this.nfa = table.nfa();
  }

  /** The table's DFA. Its states are named by their sets, or by letters if those are too long. */
  public static Conversion of(SubsetTable table) {
    SubsetSteps written = new SubsetSteps(table);
    List<String> sets = table.subsets().stream().map(written::asName).toList();
    boolean lettered =
        sets.stream().anyMatch(name -> name.length() > LONGEST_SET_NAME)
            || table.nfa().states().stream().anyMatch(name -> !name.matches("[\\p{L}\\p{N}_']+"));
    List<String> names = lettered ? letters(sets.size()) : sets;
    List<Block> steps = new ArrayList<>(working(table));
    steps.add(Block.paragraph("regularsteps.subsets-marks", written.set(table.nfa().accepting())));
    steps.add(table(table, written::set));
    if (lettered) {
      steps.add(written.naming(names));
    }
    Dfa dfa = table.toDfa(names);
    steps.add(new Block.Figure(Text.of("regularsteps.the-dfa"), dfa));
    return new Conversion(dfa, steps);
  }

  /** The closures, the start, and how each cell is found. */
  static List<Block> working(SubsetTable table) {
    return new SubsetSteps(table).working();
  }

  /** The finished table, with each subset written by the function. */
  public static Block.Table table(SubsetTable table, Function<Set<Integer>, String> name) {
    Alphabet alphabet = table.nfa().alphabet();
    Set<Integer> start = table.start();
    List<List<Text>> rows = new ArrayList<>();
    for (SubsetTable.Row row : table.rows()) {
      String first =
          Written.marked(
              name.apply(row.subset()), row.subset().equals(start), table.accepts(row.subset()));
      rows.add(
          Written.row(
              Written.row(first), alphabet, symbol -> name.apply(row.targets().get(symbol))));
    }
    return new Block.Table(Written.header(alphabet, "δ"), rows);
  }

  private List<Block> working() {
    List<Block> steps = new ArrayList<>(List.of(Block.heading("regularsteps.subsets")));
    if (nfa.hasEmptyMoves()) {
      steps.addAll(ClosureSteps.closures(nfa));
      steps.add(
          Block.paragraph(
              "regularsteps.subsets-rule-closed", set(nfa.starts()), set(table.start())));
    } else {
      steps.add(Block.paragraph("regularsteps.subsets-rule", set(table.start())));
    }
    Set<Set<Integer>> unmet = new HashSet<>(table.subsets());
    if (table.rows().get(0).subset().equals(table.start())) {
      unmet.remove(table.start());
    } else {
      unmet.clear(); // a whole table has all its rows from the outset
    }
    List<Text> lines = new ArrayList<>();
    table.rows().stream().limit(MOST_ROWS_TOLD).forEach(row -> lines.addAll(cells(row, unmet)));
    steps.add(Block.listing(lines));
    if (table.rows().size() > MOST_ROWS_TOLD) {
      steps.add(
          Block.paragraph("regularsteps.subsets-and-so-on", table.rows().size() - MOST_ROWS_TOLD));
    }
    return steps;
  }

  private List<Text> cells(SubsetTable.Row row, Set<Set<Integer>> unmet) {
    List<Text> lines = new ArrayList<>();
    for (int symbol = 0; symbol < nfa.alphabet().size(); symbol++) {
      Set<Integer> move = row.moves().get(symbol);
      Set<Integer> target = row.targets().get(symbol);
      Object value =
          move.equals(target)
              ? set(target)
              : Text.of("regularsteps.closure-is", set(move), set(target));
      String key =
          unmet.remove(target) ? "regularsteps.subsets-cell-new" : "regularsteps.subsets-cell";
      lines.add(Text.of(key, set(row.subset()), nfa.alphabet().symbol(symbol), value));
    }
    return lines;
  }

  private Block naming(List<String> names) {
    return Block.table(
        IntStream.range(0, names.size())
            .mapToObj(row -> Written.row(names.get(row), set(table.rows().get(row).subset())))
            .toList(),
        "regularsteps.name",
        "regularsteps.set");
  }

  private static List<String> letters(int count) {
    return count > 26
        ? StateNames.numbered("D", count)
        : IntStream.range(0, count).mapToObj(index -> Character.toString('A' + index)).toList();
  }

  private String asName(Set<Integer> subset) {
    return set(subset).replace(" ", "");
  }

  private String set(Set<Integer> subset) {
    return Written.set(nfa.states(), subset);
  }
}
