package dev.nerode.exercise.kind.run;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.sheet.Entry;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.SheetText;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.exercise.sheet.internal.SheetTask;
import dev.nerode.notation.run.ConfigurationReader;
import dev.nerode.notation.run.ConfigurationWriter;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.turing.TapeView;
import dev.nerode.theory.turing.TuringMachine;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Say how a Turing machine's run ends: its first tape, its state, and after how many steps. */
record FinalTapeTask(TracePrompt prompt, TuringMachine machine, Computation run)
    implements SheetTask {
  private static final Sheet SHEET =
      Sheet.of(
          new Sheet.Line("tape", Text.of("trace.tape"), Text.of("trace.tape-hint")),
          new Sheet.Line("state", Text.of("trace.state"), Text.of("trace.state-hint")),
          new Sheet.Line("steps", Text.of("trace.step-count"), Text.of("trace.step-count-hint")));

  @Override
  public Text statement() {
    return prompt.statement(
        Text.of(machine.tapes() == 1 ? "trace.ask-tape" : "trace.ask-first-tape"));
  }

  @Override
  public List<Block> given() {
    return prompt.given();
  }

  @Override
  public Sheet form() {
    return SHEET;
  }

  @Override
  public Tally mark(SheetAnswer answer, Budget budget) {

    ConfigurationReader reader = new ConfigurationReader(machine, run.word());
    Entry tape = answer.line("tape");
    Entry state = answer.line("state");
    Entry steps = answer.line("steps");
    if (!state.isBlank() && reader.state(state.text()) < 0) {
      throw state.unreadable(Text.of("trace.unknown-state", state.text()));
    }
    if (!steps.isBlank() && !steps.text().matches("\\d{1,9}")) {
      throw steps.unreadable(Text.of("trace.not-a-count", steps.text()));
    }
    budget.spend(20L * tape.text().length() * machine.tapeSymbols().size());
    Tally tally = new Tally();
    tally.begin(answer, "tape");
    tally.mark(
        !tape.isBlank() && bare(reader.cells(tape.text())).equals(tape()),
        Code.WRONG_CELL.of("trace.wrong-tape"));
    tally.begin(answer, "state");
    tally.mark(
        reader.state(state.text()) == run.last().state(),
        Code.WRONG_CELL.of("trace.wrong-last-state"));
    tally.begin(answer, "steps");
    tally.mark(
        !steps.isBlank() && Integer.parseInt(steps.text()) == steps(),
        Code.WRONG_CELL.of("trace.wrong-count"));
    return tally;
  }

  @Override
  public double luck(SheetAnswer answer, Budget budget) {
    return 1.0 / SHEET.parts().size();
  }

  @Override
  public Text solution(Budget budget) {
    return written(tape(), steps());
  }

  @Override
  public List<Block> explain(Budget budget) {
    List<Block> blocks = new ArrayList<>(prompt.decoding());
    blocks.addAll(RunSteps.of(run));
    blocks.add(
        Block.paragraph("trace.end-tape", Text.word(ConfigurationWriter.spell(tape())), steps()));
    return blocks;
  }

  @Override
  public List<Text> damaged(SeededRandom random, Budget budget) {
    List<String> longer =
        Stream.concat(
                tape().stream(),
                Stream.of(
                    machine.alphabet().size() > 0
                        ? machine.alphabet().symbols().substring(0, 1)
                        : "?"))
            .toList();
    return List.of(written(tape(), steps() + 1), written(longer, steps()));
  }

  private Text written(List<String> tape, int steps) {
    return SheetText.of(SHEET)
        .line("tape", Text.word(ConfigurationWriter.spell(tape)))
        .line("state", machine.states().get(run.last().state()))
        .line("steps", steps);
  }

  private List<String> tape() {
    return bare(run.last().tapes().get(0).cells());
  }

  /** Without the markers of a linear bounded automaton, or blanks at the ends. */
  private List<String> bare(List<String> cells) {
    List<String> markers =
        machine.bounded()
            ? List.of(TuringMachine.LEFT_MARKER, TuringMachine.RIGHT_MARKER)
            : List.of();
    return new TapeView(cells.stream().filter(cell -> !markers.contains(cell)).toList(), 0, 0)
        .written(machine.blank());
  }

  private int steps() {
    return run.nodes().size() - 1;
  }
}
