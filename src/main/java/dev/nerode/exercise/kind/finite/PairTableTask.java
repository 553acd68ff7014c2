package dev.nerode.exercise.kind.finite;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.sheet.Entry;
import dev.nerode.exercise.sheet.Row;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.SheetText;
import dev.nerode.exercise.sheet.StateReader;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.exercise.sheet.internal.SheetTask;
import dev.nerode.exercise.sheet.internal.TableRow;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.method.PairTable;
import dev.nerode.theory.regular.method.PairTable.Pair;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Fill in the table of distinguishable pairs.
 *
 * @param withWords whether a cell holds a word that tells its pair apart, and not just a cross
 */
record PairTableTask(Dfa dfa, PairTable table, boolean withWords) implements SheetTask {
  private static final Pattern CROSS = Pattern.compile("[xX×✗✘✕☒*]_?\\d*");
  private static final Pattern NO_MARK = Pattern.compile("[-–—=≡~·.]?");

  @Override
  public Text statement() {
    return Text.of(withWords ? "pairs.statement-words" : "pairs.statement");
  }

  @Override
  public List<Block> given() {
    return List.of(Block.figure(dfa));
  }

  @Override
  public Sheet form() {
    Text hint = Text.of(withWords ? "pairs.hint-words" : "pairs.hint");
    List<Text> rows = dfa.states().stream().skip(1).map(Text::literal).toList();
    return Sheet.of(new Sheet.Grid("pairs", Text.of("pairs.label"), hint, header(), rows, true));
  }

  @Override
  public Tally mark(SheetAnswer answer, Budget budget) {
    List<Row> rows = answer.rows("pairs");
    Map<Pair, String> marks = new HashMap<>();
    table.pairs().forEach(pair -> mark(cell(rows, pair)).ifPresent(mark -> marks.put(pair, mark)));
    return new PairMarker(this, marks).tally();
  }

  @Override
  public Text solution(Budget budget) {
    return written(this::rightCell);
  }

  @Override
  public List<Block> explain(Budget budget) {
    List<Block> steps = new ArrayList<>();
    steps.add(Block.heading("quotient.round", 0));
    steps.add(Block.paragraph("pairs.explain-base", names(table.markedIn(0))));
    int round = 1;
    for (; !table.markedIn(round).isEmpty(); round++) {
      steps.add(Block.heading("quotient.round", round));
      steps.add(Block.paragraph("pairs.explain-round"));
      steps.add(Block.listing(table.markedIn(round).stream().map(this::reason).toList()));
    }
    List<Pair> equivalent =
        table.pairs().stream().filter(pair -> table.witness(pair).isEmpty()).toList();
    steps.add(Block.heading("quotient.round", round));
    steps.add(
        equivalent.isEmpty()
            ? Block.paragraph("pairs.explain-minimal")
            : Block.paragraph("pairs.explain-end", names(equivalent)));
    steps.add(new Block.Table(header(), rows(this::rightCell)));
    return steps;
  }

  @Override
  public List<Text> damaged(SeededRandom random, Budget budget) {
    Pair changed = random.pick(table.pairs());
    Text wrong =
        table.witness(changed).isPresent()
            ? Text.literal("=")
            : withWords ? Text.word("") : Text.literal("X");
    return List.of(written(pair -> pair.equals(changed) ? wrong : rightCell(pair)));
  }

  String name(Pair pair) {
    return "(" + dfa.states().get(pair.column()) + ", " + dfa.states().get(pair.row()) + ")";
  }

  /** A table may have been filled in above its diagonal instead. */
  private static Entry cell(List<Row> rows, Pair pair) {
    Entry below = rows.get(pair.row() - 1).cells().get(pair.column());
    boolean hasMirror = pair.column() > 0 && pair.row() < rows.size();
    return below.isBlank() && hasMirror
        ? rows.get(pair.column() - 1).cells().get(pair.row())
        : below;
  }

  /** The word in a cell, or any text for a cross; empty if the cell leaves the pair unmarked. */
  private Optional<String> mark(Entry cell) {
    String text = StateReader.plain(cell);
    if (NO_MARK.matcher(text).matches()
        && !(withWords && !text.isEmpty() && dfa.alphabet().spells(text))) {
      return Optional.empty();
    }
    if (withWords) {
      return Optional.of(cell.word(dfa.alphabet()));
    }
    if (!CROSS.matcher(text).matches()) {
      throw cell.unreadable(Text.of("pairs.not-a-mark", cell.text()));
    }
    return Optional.of(text);
  }

  private Text rightCell(Pair pair) {
    return table
        .witness(pair)
        .map(word -> withWords ? Text.word(word) : Text.literal("X"))
        .orElse(Text.literal(withWords ? "≡" : "="));
  }

  private Text reason(Pair pair) {
    String word = table.witness(pair).orElseThrow();
    Pair next = table.successors(pair).get(dfa.alphabet().indexOf(word.charAt(0)));
    return Text.of("pairs.explain-pair", name(pair), word.charAt(0), name(next), word);
  }

  private String names(List<Pair> pairs) {
    return pairs.isEmpty() ? "∅" : pairs.stream().map(this::name).collect(Collectors.joining(", "));
  }

  private List<Text> header() {
    return TableRow.of("", dfa.states().subList(0, dfa.size() - 1));
  }

  private List<List<Text>> rows(Function<Pair, Text> cell) {
    List<List<Text>> rows = new ArrayList<>();
    for (int row = 1; row < dfa.size(); row++) {
      List<Text> cells = new ArrayList<>(List.of(Text.literal(dfa.states().get(row))));
      for (int column = 0; column < dfa.size() - 1; column++) {
        cells.add(column < row ? cell.apply(new Pair(row, column)) : Text.NONE);
      }
      rows.add(cells);
    }
    return rows;
  }

  private Text written(Function<Pair, Text> cell) {
    return SheetText.of(form()).rows("pairs", rows(cell));
  }
}
