package dev.nerode.exercise.kind.reasoning;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.sheet.Entry;
import dev.nerode.exercise.sheet.Row;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.SheetText;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.exercise.sheet.internal.SheetTask;
import dev.nerode.exercise.sheet.internal.TableRow;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.neurons.Cell;
import dev.nerode.theory.neurons.Net;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Say which cells of a net fire: for every input once the net has settled, or instant by instant.
 *
 * @param rows the inputs of each line of the table
 * @param inTime whether each line is one instant after the line before it
 */
record NetTableTask(Net net, List<Integer> rows, boolean inTime) implements SheetTask {
  @Override
  public Text statement() {
    return Text.sentences(
        Text.of(inTime ? "neurons.statement-run" : "neurons.statement-table", net.cells().size()),
        Text.of("neurons.rule"));
  }

  @Override
  public List<Block> given() {
    List<Block> blocks = new ArrayList<>(List.of(NetText.listing(net)));
    if (inTime) {
      blocks.add(
          new Block.Table(
              TableRow.of("t", net.inputs()),
              IntStream.range(0, rows.size())
                  .mapToObj(
                      instant ->
                          TableRow.of(instant, TableRow.spelling(net.bits(rows.get(instant)))))
                  .toList()));
    }
    return blocks;
  }

  @Override
  public Sheet form() {
    return Sheet.of(
        new Sheet.Grid(
            "table",
            Text.of("neurons.table"),
            Text.of("neurons.table-hint"),
            header(),
            IntStream.range(0, rows.size()).mapToObj(line -> Text.literal(name(line))).toList(),
            false));
  }

  /** The cells that fire on each line. */
  List<Set<String>> firing() {
    List<Set<String>> firing = new ArrayList<>();
    for (int row : rows) {
      firing.add(
          inTime
              ? net.step(row, firing.isEmpty() ? Set.of() : firing.get(firing.size() - 1))
              : net.settled(row));
    }
    return firing;
  }

  @Override
  public Tally mark(SheetAnswer answer, Budget budget) {
    List<Row> typed = answer.rows("table");
    List<Set<String>> own = typed.stream().map(this::firingIn).toList();
    List<Set<String>> right = firing();
    Tally tally = new Tally();
    int[] due = new int[2];
    int[] found = new int[2];
    for (int line = 0; line < rows.size(); line++) {
      for (int column = 0; column < net.cells().size(); column++) {
        Cell cell = net.cells().get(column);
        boolean filled = !typed.get(line).cells().get(column).isBlank();
        boolean fires = own.get(line).contains(cell.name());
        boolean truth = right.get(line).contains(cell.name());
        boolean follows = filled && fires == cell.fires(seenOn(line, own));
        due[truth ? 1 : 0]++;
        found[truth ? 1 : 0] +=
            (filled && fires == truth) || (follows && tally.hasMistake()) ? 1 : 0;
        tally.mark(
            filled && fires == truth,
            follows,
            filled
                ? Code.WRONG_CELL.of("neurons.wrong-cell", cell.name(), name(line))
                : Code.UNANSWERED.of("sheet.blank-cell", name(line), cell.name()),
            Text.of(inTime ? "neurons.hint-run" : "neurons.hint-table"));
      }
    }
    // The ones weigh as much as the zeros, however few they are.
    tally.weigh(
        IntStream.of(0, 1)
            .filter(bit -> due[bit] > 0)
            .mapToDouble(bit -> found[bit] / (double) due[bit])
            .average()
            .orElseThrow(),
        Text.of("neurons.credit-table", found[1], due[1], found[0], due[0]));
    return tally;
  }

  @Override
  public double luck(SheetAnswer answer, Budget budget) {
    return 0.5;
  }

  private Set<String> firingIn(Row row) {
    Set<String> firing = new HashSet<>();
    for (int column = 0; column < net.cells().size(); column++) {
      Entry entry = row.cells().get(column);
      if (entry.text().equals("1")) {
        firing.add(net.cells().get(column).name());
      } else if (!entry.isBlank() && !entry.text().equals("0")) {
        throw entry.unreadable(Text.of("neurons.not-a-bit"));
      }
    }
    return firing;
  }

  /** The signals from which that line's cells are worked out. */
  private Set<String> seenOn(int line, List<Set<String>> firing) {
    int source = inTime ? line - 1 : line;
    return net.signals(rows.get(line), source < 0 ? Set.of() : firing.get(source));
  }

  @Override
  public Text solution(Budget budget) {
    return filled(-1);
  }

  @Override
  public List<Text> damaged(SeededRandom random, Budget budget) {
    return List.of(filled(random.below(rows.size())));
  }

  private Text filled(int flippedLine) {
    List<Set<String>> firing = firing();
    return SheetText.of(form())
        .rows(
            "table",
            lines(
                (line, cell) ->
                    firing.get(line).contains(cell.name()) != (line == flippedLine) ? "1" : "0"));
  }

  @Override
  public List<Block> explain(Budget budget) {
    List<Set<String>> firing = firing();
    return List.of(
        Block.paragraph(inTime ? "neurons.method-run" : "neurons.method-table"),
        new Block.Table(
            header(),
            lines(
                (line, cell) -> {
                  Set<String> seen = seenOn(line, firing);
                  return cell.sum(seen)
                      + (cell.fires(seen)
                          ? " ≥ " + cell.threshold() + " → 1"
                          : " < " + cell.threshold() + " → 0");
                })));
  }

  private List<List<Text>> lines(BiFunction<Integer, Cell, String> entry) {
    return IntStream.range(0, rows.size())
        .mapToObj(
            line ->
                TableRow.of(
                    name(line), net.cells().stream().map(cell -> entry.apply(line, cell)).toList()))
        .toList();
  }

  private List<Text> header() {
    return TableRow.of(
        inTime ? "t" : String.join("", net.inputs()),
        net.cells().stream().map(Cell::name).toList());
  }

  private String name(int line) {
    return inTime ? String.valueOf(line + 1) : net.bits(rows.get(line));
  }
}
