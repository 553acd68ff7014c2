package dev.nerode.exercise.kind.finite;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.convert.regular.SubsetSteps;
import dev.nerode.exercise.convert.regular.Written;
import dev.nerode.exercise.sheet.Entry;
import dev.nerode.exercise.sheet.Row;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.SheetText;
import dev.nerode.exercise.sheet.StateReader;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.exercise.sheet.internal.Mistakes;
import dev.nerode.exercise.sheet.internal.SetCells;
import dev.nerode.exercise.sheet.internal.SheetTask;
import dev.nerode.exercise.sheet.internal.TableRow;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.RegularExpression;
import dev.nerode.theory.regular.method.Positions;
import dev.nerode.theory.regular.method.SubsetTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Give an expression's first and follow positions.
 *
 * @param table their DFA
 * @param asksDfa whether that is asked for too
 */
record PositionsTask(
    RegularExpression expression, Positions positions, SubsetTable table, boolean asksDfa)
    implements SheetTask {
  @Override
  public Text statement() {
    Text sets = Text.of("positions.statement", names().size());
    return asksDfa
        ? Text.sentences(
            sets, Text.of("positions.statement-dfa"), Text.of("subsets.statement-marks"))
        : sets;
  }

  @Override
  public List<Block> given() {
    return List.of(
        Block.figure(expression),
        new Block.Table(
            TableRow.of(Text.of("positions.position"), names()),
            List.of(
                TableRow.of(
                    Text.of("positions.symbol"), TableRow.spelling(positions.symbols() + "#")))));
  }

  @Override
  public Sheet form() {
    Text hint = Text.of("positions.hint");
    Sheet.Part first = new Sheet.Line("first", Text.of("positions.first"), hint);
    Sheet.Part follow =
        new Sheet.Grid(
            "follow",
            Text.of("positions.follow"),
            hint,
            followHeader(),
            TableRow.of(names()),
            false);
    return asksDfa
        ? Sheet.of(first, follow, grid().part(Text.of("positions.dfa")))
        : Sheet.of(first, follow);
  }

  @Override
  public Tally mark(SheetAnswer answer, Budget budget) {
    Tally tally = new Tally();
    tally.begin(answer, "first");
    Set<Integer> first = read(answer.line("first"));
    markSet(positions.first(), first, Code.WRONG_CELL.of("positions.wrong-first"), tally);
    tally.begin(answer, "follow");
    List<Row> rows = answer.rows("follow");
    List<Set<Integer>> follow = rows.stream().map(row -> read(row.cells().get(0))).toList();
    int marker = positions.follow().size();
    for (int position = 0; position < marker; position++) {
      Feedback where =
          rows.get(position).cells().get(0).isBlank()
              ? Code.UNANSWERED.of("sheet.blank-cell", position + 1, Text.of("positions.follow"))
              : Code.WRONG_CELL.of("positions.wrong-follow", position + 1);
      markSet(positions.follow().get(position), follow.get(position), where, tally);
    }
    if (!follow.get(marker).isEmpty()) {
      tally.wrong(
          Code.WRONG_CELL.of("positions.wrong-follow", marker + 1),
          Text.of("positions.hint-marker"));
    }
    if (asksDfa) {
      Nfa own =
          new Positions(positions.symbols(), first, follow.subList(0, marker))
              .toNfa(expression.alphabet());
      tally.begin(answer, "dfa");
      new SubsetMarker(grid(), table, own, tally, budget).markLazy(grid().read(answer));
    }
    return tally;
  }

  /** Each position is followed by the next alone, as if the expression had no operators. */
  @Override
  public List<Text> guesses(Budget budget) {
    List<Set<Integer>> next = IntStream.range(1, names().size()).mapToObj(Set::of).toList();
    return List.of(sets(new Positions(positions.symbols(), Set.of(0), next)));
  }

  @Override
  public Text solution(Budget budget) {
    return sets(positions).rows("dfa", grid().write(table));
  }

  @Override
  public List<Block> explain(Budget budget) {
    List<Block> steps = new ArrayList<>();
    steps.add(Block.heading("positions.explain-ends"));
    steps.add(Block.paragraph("positions.explain-ends-rule"));
    steps.add(
        Block.table(
            Positions.endsWithin(expression.tree()).stream().map(this::endsRow).toList(),
            "positions.subexpression",
            "positions.nullable",
            "positions.firsts",
            "positions.lasts"));
    steps.add(Block.heading("positions.follow"));
    steps.add(
        Block.paragraph("positions.explain-follow-rule", names().size(), set(positions.first())));
    steps.add(new Block.Table(followHeader(), followRows(positions)));
    if (asksDfa) {
      steps.add(Block.paragraph("positions.explain-dfa"));
      steps.addAll(SubsetSteps.of(table).steps());
    }
    return steps;
  }

  @Override
  public List<Text> damaged(SeededRandom random, Budget budget) {
    Set<Integer> first = Mistakes.toggled(positions.first(), random.below(names().size()));
    Text wrongFirst =
        sets(new Positions(positions.symbols(), first, positions.follow()))
            .rows("dfa", grid().write(table));
    return asksDfa
        ? List.of(wrongFirst, sets(positions).rows("dfa", grid().damaged(table, random)))
        : List.of(wrongFirst);
  }

  private List<Text> endsRow(Positions.Ends ends) {
    return Written.row(
        Written.regex(ends.regex()),
        Text.of(ends.nullable() ? "symbols.yes" : "symbols.no"),
        set(ends.first()),
        set(ends.last()));
  }

  private void markSet(Set<Integer> expected, Set<Integer> typed, Feedback where, Tally tally) {
    if (expected.equals(typed)) {
      tally.right();
    } else {
      tally.wrong(where, SetCells.difference(typed, expected, names()));
    }
  }

  private Set<Integer> read(Entry entry) {
    return new StateReader(names())
        .set(new Entry(entry.text().replace("#", " " + names().size()), entry.line()));
  }

  private SheetText sets(Positions sets) {
    return SheetText.of(form()).line("first", set(sets.first())).rows("follow", followRows(sets));
  }

  private static List<Text> followHeader() {
    return Written.row(Text.of("positions.position"), Text.of("positions.follow"));
  }

  private List<List<Text>> followRows(Positions sets) {
    List<List<Text>> rows = new ArrayList<>();
    sets.follow().forEach(follow -> rows.add(Written.row(rows.size() + 1, set(follow))));
    rows.add(Written.row(names().size(), set(Set.of())));
    return rows;
  }

  private SubsetGrid grid() {
    return new SubsetGrid("dfa", table.nfa(), false);
  }

  private List<String> names() {
    return table.nfa().states();
  }

  private String set(Set<Integer> members) {
    return Written.set(names(), members);
  }
}
