package dev.nerode.exercise.kind.run;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.sheet.Entry;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.SheetText;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.exercise.sheet.internal.SheetTask;
import dev.nerode.notation.run.ConfigurationReader;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.run.RunTree;
import dev.nerode.theory.transducer.Transducer;
import dev.nerode.theory.turing.TuringMachine;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** List the configurations of a run. */
record ConfigurationsTask(TracePrompt prompt, Computation run) implements SheetTask {
  private static final String KEY = "run";

  @Override
  public Text statement() {
    Text asked =
        run.cut()
            ? Text.of("trace.list-first", run.nodes().size() - 1)
            : Text.of(
                run.guesses()
                    ? "trace.list-accepting"
                    : asksResult() ? "trace.list-and-decide" : "trace.list");
    return prompt.statement(asked, notation());
  }

  @Override
  public List<Block> given() {
    return prompt.given();
  }

  @Override
  public Sheet form() {
    Sheet.Steps steps =
        new Sheet.Steps(KEY, Text.of("trace.configurations"), Text.of("trace.one-a-line"));
    return asksResult() ? Sheet.of(steps, TracePrompt.RESULT.part()) : Sheet.of(steps);
  }

  @Override
  public Tally mark(SheetAnswer answer, Budget budget) {

    ConfigurationReader reader = new ConfigurationReader(run.machine(), run.word());
    Tally tally = new Tally();
    tally.begin(answer, KEY);
    RunMarking marking = new RunMarking(run, tally, budget);
    for (Entry line : answer.steps(KEY)) {
      for (String typed : ConfigurationReader.split(line.text())) {
        budget.spend(2_000L * run.machine().states().size());
        marking.next(typed, new Entry(typed, line.line()).parsed(reader::readings));
      }
    }
    marking.finish();
    if (asksResult()) {
      TracePrompt.RESULT.mark(answer, run.accepts(), marking.hasAccepted(), Text.NONE, tally);
    }
    return tally;
  }

  /** The start can be copied from the statement, and the verdict guessed. */
  @Override
  public double luck(SheetAnswer answer, Budget budget) {
    int free = asksResult() ? 2 : 1;
    return free / (run.nodes().size() - 1.0 + free);
  }

  @Override
  public Text solution(Budget budget) {
    return written(run.nodes(), run.accepts());
  }

  @Override
  public List<Block> explain(Budget budget) {
    return Stream.concat(prompt.decoding().stream(), RunSteps.of(run).stream()).toList();
  }

  @Override
  public List<Text> damaged(SeededRandom random, Budget budget) {
    List<Text> damaged = new ArrayList<>();
    if (run.nodes().size() > 1) {
      damaged.add(written(run.nodes().subList(0, run.nodes().size() - 1), run.accepts()));
    }
    if (run.nodes().size() > 2) {
      List<RunTree.Node> skipping = new ArrayList<>(run.nodes());
      skipping.remove(random.between(1, skipping.size() - 2));
      damaged.add(written(skipping, run.accepts()));
    }
    if (asksResult()) {
      damaged.add(written(run.nodes(), !run.accepts()));
    }
    return damaged;
  }

  private boolean asksResult() {
    return !run.cut() && !run.guesses() && !(run.machine() instanceof Transducer);
  }

  private Text written(List<RunTree.Node> nodes, boolean accepted) {
    SheetText text =
        SheetText.of(form())
            .steps(KEY, nodes.stream().map(node -> run.written(node.configuration())).toList());
    return asksResult() ? TracePrompt.RESULT.answered(text, accepted) : text;
  }

  private Text notation() {
    if (run.machine() instanceof TuringMachine turing) {
      return Text.of(turing.tapes() == 1 ? "trace.form-tape" : "trace.form-tapes");
    }
    return Text.of(
        run.machine() instanceof Pda
            ? "trace.form-pda"
            : run.machine() instanceof Transducer ? "trace.form-transducer" : "trace.form-finite");
  }
}
