package dev.nerode.exercise.kind.run;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.sheet.Row;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.SheetText;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.exercise.sheet.internal.SheetTask;
import dev.nerode.exercise.sheet.internal.TableRow;
import dev.nerode.notation.run.ConfigurationReader;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.transducer.Transducer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Give δ* after each prefix of the word, and for a transducer what it writes on the way. */
record PrefixTask(TracePrompt prompt, Prefixes prefixes, boolean withOutput) implements SheetTask {
  private static final String KEY = "table";

  @Override
  public Text statement() {
    String key =
        withOutput
            ? "trace.ask-output"
            : prefixes.inSets() ? "trace.ask-delta-sets" : "trace.ask-delta";
    return asksResult()
        ? prompt.statement(Text.of(key), Text.of("trace.then-decide"))
        : prompt.statement(Text.of(key));
  }

  @Override
  public List<Block> given() {
    return prompt.given();
  }

  @Override
  public Sheet form() {
    List<Text> names =
        IntStream.rangeClosed(firstRow(), prompt.word().length()).mapToObj(this::prefix).toList();
    Sheet.Grid grid =
        new Sheet.Grid(
            KEY,
            Text.of("trace.table"),
            Text.of(prefixes.inSets() ? "trace.sets-hint" : "trace.state-hint"),
            header(),
            names,
            false);
    return asksResult() ? Sheet.of(grid, TracePrompt.RESULT.part()) : Sheet.of(grid);
  }

  @Override
  public Tally mark(SheetAnswer answer, Budget budget) {

    List<Set<Integer>> truth = prefixes.all();
    Tally tally = new Tally();
    tally.begin(answer, KEY);
    Set<Integer> own = prefixes.start();
    int length = firstRow();
    for (Row row : answer.rows(KEY)) {
      Optional<Set<Integer>> typed = prefixes.read(row.cells().get(0));
      Set<Integer> byOwn = length == 0 ? own : prefixes.after(own, length - 1);
      Feedback wrong =
          typed.isEmpty()
              ? Code.UNANSWERED.of("sheet.blank-cell", prefix(length), header().get(1))
              : Code.WRONG_CELL.of("trace.wrong-states", prefix(length));
      // From the empty set only the empty set follows, which would earn credit for no work.
      tally.mark(
          typed.equals(Optional.of(truth.get(length))),
          !own.isEmpty() && typed.equals(Optional.of(byOwn)),
          wrong,
          hint(typed, byOwn));
      if (withOutput) {
        String output =
            new ConfigurationReader(prompt.machine(), "").word(row.cells().get(1).text());
        boolean carried =
            length > 0 && prefixes.output(own, length - 1).equals(Optional.of(output));
        tally.mark(
            output.equals(output(truth, length)),
            carried,
            row.cells().get(1).isBlank()
                ? Code.UNANSWERED.of("sheet.blank-cell", prefix(length), header().get(2))
                : Code.WRONG_CELL.of("trace.wrong-output", prefix(length)),
            Text.of("trace.hint-one-output"));
      }
      own = typed.orElse(Set.of());
      length++;
    }
    if (asksResult()) {
      TracePrompt.RESULT.mark(
          answer,
          prefixes.accepts(truth.get(truth.size() - 1)),
          prefixes.accepts(own),
          Text.NONE,
          tally);
    }
    return tally;
  }

  /** About what the same entry in every row would get. */
  @Override
  public double luck(SheetAnswer answer, Budget budget) {
    return 1.0 / Math.max(2, withOutput ? 2 : Set.copyOf(prefixes.all()).size());
  }

  @Override
  public Text solution(Budget budget) {
    return written(prefixes.all());
  }

  @Override
  public List<Block> explain(Budget budget) {
    List<Set<Integer>> truth = prefixes.all();
    boolean closes = prefixes.moves().hasEmptyMoves();
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        Block.paragraph(
            closes ? "trace.how-closure" : prefixes.inSets() ? "trace.how-sets" : "trace.how-state",
            prefixes.written(truth.get(0))));
    List<List<Text>> rows = new ArrayList<>();
    for (List<Text> row : rows(truth)) {
      int length = firstRow() + rows.size();
      List<Text> cells = new ArrayList<>(row);
      String step =
          length == 0
              ? ""
              : "δ("
                  + prefixes.written(truth.get(length - 1))
                  + ", "
                  + prompt.word().charAt(length - 1)
                  + ")";
      String moved =
          (length > 0 && closes)
              ? " = "
                  + prefixes.written(
                      prefixes
                          .moves()
                          .move(truth.get(length - 1), prompt.word().charAt(length - 1)))
              : "";
      cells.add(1, length == 0 ? Text.of("trace.start") : Text.literal(step + moved));
      rows.add(cells);
    }
    List<Text> header = new ArrayList<>(header());
    header.add(1, Text.of("trace.step"));
    blocks.add(new Block.Table(header, rows));
    Set<Integer> last = truth.get(truth.size() - 1);
    if (asksResult()) {
      blocks.add(
          Block.paragraph(
              "trace.end-"
                  + (prefixes.inSets() ? "set-" : "")
                  + (prefixes.accepts(last) ? "accepting" : "not-accepting"),
              prefixes.written(last)));
    } else if (withOutput && prompt.machine() instanceof Transducer transducer) {
      blocks.add(
          Block.paragraph(
              "trace.end-output",
              prefixes.written(last),
              Text.word(transducer.translate(prompt.word()).text())));
    }
    return blocks;
  }

  @Override
  public List<Text> damaged(SeededRandom random, Budget budget) {
    List<Set<Integer>> sets = new ArrayList<>(prefixes.all());
    int row = random.between(firstRow(), sets.size() - 1);
    Set<Integer> other = Set.of(random.below(prompt.machine().states().size()));
    sets.set(row, other.equals(sets.get(row)) ? Set.of() : other);
    return List.of(written(sets));
  }

  private Text hint(Optional<Set<Integer>> typed, Set<Integer> wanted) {
    if (typed.isEmpty() || !prefixes.inSets()) {
      return Text.of("trace.hint-row");
    }
    if (prefixes.moves().closure(typed.get()).equals(wanted)) {
      return Text.of("trace.hint-closure");
    }
    return Text.of(wanted.containsAll(typed.get()) ? "trace.hint-too-few" : "trace.hint-too-many");
  }

  private Text written(List<Set<Integer>> sets) {
    SheetText text = SheetText.of(form()).rows(KEY, rows(sets));
    return asksResult()
        ? TracePrompt.RESULT.answered(text, prefixes.accepts(sets.get(sets.size() - 1)))
        : text;
  }

  private List<List<Text>> rows(List<Set<Integer>> sets) {
    List<Set<Integer>> truth = prefixes.all();
    return IntStream.range(firstRow(), sets.size())
        .mapToObj(
            length ->
                TableRow.of(
                    prefix(length),
                    prefixes.written(sets.get(length)),
                    withOutput ? Text.word(output(truth, length)) : List.of()))
        .toList();
  }

  private List<Text> header() {
    return withOutput
        ? List.of(Text.of("trace.prefix"), Text.of("trace.state"), Text.of("trace.output"))
        : List.of(Text.of("trace.prefix"), Text.literal("δ*"));
  }

  private String output(List<Set<Integer>> sets, int length) {
    return length == 0
        ? prefixes.firstOutput()
        : prefixes.output(sets.get(length - 1), length - 1).orElse("");
  }

  /** The empty prefix has a row only where there is something to work out for it. */
  private int firstRow() {
    return (prompt.word().isEmpty()
            || prefixes.inSets()
            || (withOutput && !prefixes.firstOutput().isEmpty()))
        ? 0
        : 1;
  }

  private Text prefix(int length) {
    return Text.word(prompt.word().substring(0, length));
  }

  private boolean asksResult() {
    return !(prompt.machine() instanceof Transducer);
  }
}
