package dev.nerode.exercise.kind.finite;

import dev.nerode.exercise.sheet.Tally;
import dev.nerode.exercise.sheet.internal.SetCells;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.method.SubsetTable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Marks a subset table. A row that a wrong cell leads to is marked on its own terms, and a row that
 * a wrong cell hides is not asked for, as long as half of the table is left.
 */
final class SubsetMarker {
  private final SubsetGrid grid;
  private final SubsetTable table;
  private final Nfa own;
  private final Tally tally;
  private final Budget budget;
  private final Map<Set<Integer>, String> ownNames = new HashMap<>();

  /** The automaton {@code own} is the one that the student's earlier answers describe. */
  SubsetMarker(SubsetGrid grid, SubsetTable table, Nfa own, Tally tally, Budget budget) {
    this.grid = grid;
    this.table = table;
    this.own = own;
    this.tally = tally;
    this.budget = budget;
  }

  /** Every subset must have its row. */
  void markWhole(List<SubsetGrid.Typed> rows) {
    markStart(rows, table.start());
    markRows(rows, new LinkedHashSet<>(table.subsets()));
  }

  /** The subsets that can be reached must have a row, but for the empty one; no others may. */
  void markLazy(List<SubsetGrid.Typed> rows) {
    boolean hasStart =
        rows.isEmpty() || rows.stream().anyMatch(row -> row.subset().equals(table.start()));
    Set<Set<Integer>> due =
        reached(rows, markStart(rows, hasStart ? table.start() : rows.get(0).subset()));
    if (rows.stream().noneMatch(row -> row.subset().isEmpty())) {
      due.remove(Set.of());
    }
    markRows(rows, due);
    int half = (table.withoutEmpty().rows().size() + 1) / 2;
    for (int row = due.size(); row < half; row++) {
      chargeRow(Code.MISSING_ROW.of("subsets.too-few-rows"));
    }
  }

  private Set<Integer> markStart(List<SubsetGrid.Typed> rows, Set<Integer> unmarked) {
    rows.forEach(row -> ownNames.put(row.subset(), row.name()));
    List<Set<Integer>> marked =
        rows.stream().filter(SubsetGrid.Typed::start).map(SubsetGrid.Typed::subset).toList();
    Set<Integer> start = marked.isEmpty() ? unmarked : marked.get(0);
    if (marked.size() > 1) {
      tally.wrong(Code.WRONG_START.of("subsets.several-starts"));
    } else if (!start.equals(table.start()) && !start.equals(own.closure(own.starts()))) {
      tally.wrong(
          Code.WRONG_START.of("subsets.wrong-start", name(start)),
          Text.of(own.hasEmptyMoves() ? "subsets.hint-start-closure" : "subsets.hint-start"));
    }
    return start;
  }

  /** The subsets that the student's own cells lead to. */
  private static Set<Set<Integer>> reached(List<SubsetGrid.Typed> rows, Set<Integer> start) {
    Map<Set<Integer>, List<Set<Integer>>> targets = new HashMap<>();
    rows.forEach(row -> targets.put(row.subset(), row.targets()));
    Set<Set<Integer>> reached = new LinkedHashSet<>(List.of(start));
    Deque<Set<Integer>> pending = new ArrayDeque<>(reached);
    while (!pending.isEmpty()) {
      targets.getOrDefault(pending.remove(), List.of()).stream()
          .filter(reached::add)
          .forEach(pending::add);
    }
    return reached;
  }

  private void markRows(List<SubsetGrid.Typed> rows, Set<Set<Integer>> due) {
    Set<Set<Integer>> real = new HashSet<>(table.subsets());
    Set<Set<Integer>> missing = new LinkedHashSet<>(due);
    List<SubsetGrid.Typed> extra = new ArrayList<>();
    for (SubsetGrid.Typed row : rows) {
      boolean isReal = real.contains(row.subset());
      if (missing.remove(row.subset()) || isReal || row.subset().isEmpty()) {
        markRow(row, isReal || row.subset().isEmpty());
      } else {
        extra.add(row);
      }
    }
    missing.forEach(subset -> chargeRow(Code.MISSING_ROW.of("subsets.missing-row", name(subset))));
    extra.forEach(row -> tally.wrong(Code.EXTRA_ROW.of("subsets.extra-row", name(row.subset()))));
  }

  private void markRow(SubsetGrid.Typed row, boolean isReal) {
    SubsetTable.Row expected = SubsetTable.row(table.nfa(), row.subset(), budget);
    SubsetTable.Row implied = SubsetTable.row(own, row.subset(), budget);
    String name = name(row.subset());
    for (int symbol = 0; symbol < row.targets().size(); symbol++) {
      Set<Integer> typed = row.targets().get(symbol);
      boolean isExpected = typed.equals(expected.targets().get(symbol));
      if (isExpected && isReal) {
        tally.right();
      } else if (isExpected || typed.equals(implied.targets().get(symbol))) {
        tally.carried();
      } else {
        tally.wrong(
            Code.WRONG_CELL.of(
                "subsets.wrong-cell", name, own.alphabet().symbol(symbol), name(typed)),
            hint(typed, expected, symbol));
      }
    }
    if (row.accepting() != table.accepts(row.subset())) {
      String key = row.accepting() ? "subsets.not-accepting" : "subsets.is-accepting";
      tally.wrong(Code.WRONG_ACCEPTING.of(key, name));
    }
  }

  private Text hint(Set<Integer> typed, SubsetTable.Row expected, int symbol) {
    return typed.equals(expected.moves().get(symbol))
        ? Text.of("subsets.hint-closure")
        : SetCells.difference(typed, expected.targets().get(symbol), own.states());
  }

  private void chargeRow(Feedback why) {
    own.alphabet().asList().forEach(symbol -> tally.wrong(why));
  }

  /** What the student calls a subset that has a row. */
  private String name(Set<Integer> subset) {
    return ownNames.getOrDefault(subset, grid.name(subset));
  }
}
