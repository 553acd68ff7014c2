package dev.nerode.exercise.kind.finite;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.convert.regular.SubsetSteps;
import dev.nerode.exercise.convert.regular.Written;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.SheetText;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.exercise.sheet.internal.SheetTask;
import dev.nerode.exercise.sheet.internal.TableRow;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.regular.method.SubsetTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Fill in the table of the subset construction. */
record SubsetsTask(RegularLanguage automaton, SubsetGrid grid, SubsetTable table, boolean whole)
    implements SheetTask {
  @Override
  public Text statement() {
    return Text.sentences(
        whole
            ? Text.of("subsets.statement-whole", table.rows().size())
            : Text.of("subsets.statement-lazy"),
        grid.binary() ? codes() : Text.NONE,
        Text.of("subsets.statement-marks"));
  }

  @Override
  public List<Block> given() {
    return List.of(Block.figure(automaton));
  }

  @Override
  public Sheet form() {
    return Sheet.of(grid.part(Text.of("subsets.label")));
  }

  @Override
  public Tally mark(SheetAnswer answer, Budget budget) {
    Tally tally = new Tally();
    SubsetMarker marker = new SubsetMarker(grid, table, table.nfa(), tally, budget);
    if (whole) {
      marker.markWhole(grid.read(answer));
    } else {
      marker.markLazy(grid.read(answer));
    }
    return tally;
  }

  /**
   * The NFA's own table, with and without a row for ∅, and a table in which every cell is the same.
   */
  @Override
  public List<Text> guesses(Budget budget) {
    Nfa nfa = table.nfa();
    List<List<Text>> copied = new ArrayList<>();
    for (int state = 0; state < nfa.states().size(); state++) {
      Set<Integer> alone = Set.of(state);
      copied.add(
          TableRow.of(
              Written.marked(
                  grid.name(alone), nfa.starts().contains(state), nfa.accepting().contains(state)),
              nfa.alphabet().asList().stream()
                  .map(symbol -> grid.name(nfa.move(alone, symbol)))
                  .toList()));
    }
    List<Text> empty =
        TableRow.of(Collections.nCopies(nfa.alphabet().size() + 1, grid.name(Set.of())));
    SheetText blank = SheetText.of(form());
    return List.of(
        blank.rows(grid.key(), copied),
        blank.rows(grid.key(), Stream.concat(copied.stream(), Stream.of(empty)).toList()),
        constant(Set.of()),
        constant(table.start()));
  }

  @Override
  public Text solution(Budget budget) {
    return written(table.rows());
  }

  @Override
  public List<Block> explain(Budget budget) {
    List<Block> steps = new ArrayList<>(SubsetSteps.of(table).steps());
    if (whole) {
      List<String> reachable =
          SubsetTable.lazy(table.nfa(), budget).subsets().stream()
              .map(subset -> Written.set(table.nfa().states(), subset))
              .toList();
      steps.add(Block.paragraph("subsets.explain-reachable", String.join(", ", reachable)));
    }
    if (grid.binary()) {
      steps.addAll(
          List.of(
              Block.heading("subsets.explain-codes"),
              new Block.Paragraph(codes()),
              SubsetSteps.table(table, grid::name)));
    }
    return steps;
  }

  @Override
  public List<Text> damaged(SeededRandom random, Budget budget) {
    return List.of(SheetText.of(form()).rows(grid.key(), grid.damaged(table, random)));
  }

  private Text codes() {
    List<String> names = table.nfa().states();
    return Text.of(
        "subsets.statement-binary", String.join(" ", names), names.get(0), grid.name(Set.of(0)));
  }

  private Text constant(Set<Integer> target) {
    List<Set<Integer>> targets = Collections.nCopies(table.nfa().alphabet().size(), target);
    List<Set<Integer>> subsets = whole ? table.subsets() : List.of(table.start());
    return written(
        subsets.stream().map(subset -> new SubsetTable.Row(subset, targets, targets)).toList());
  }

  private Text written(List<SubsetTable.Row> rows) {
    return SheetText.of(form()).rows(grid.key(), grid.write(new SubsetTable(table.nfa(), rows)));
  }
}
