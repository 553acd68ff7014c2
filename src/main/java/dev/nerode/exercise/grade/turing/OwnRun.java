package dev.nerode.exercise.grade.turing;

import dev.nerode.notation.run.ConfigurationWriter;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.run.RunTree;
import dev.nerode.theory.run.Stepper;
import dev.nerode.theory.turing.Execution;
import dev.nerode.theory.turing.Simulator;
import dev.nerode.theory.turing.TuringMachine;
import java.util.List;

/** Shows a student what their machine does on a word. */
final class OwnRun {
  private static final int MOST_NODES = 400;
  private static final int SHOWN = 10;
  private static final int LONG_WORD = 12;
  private static final int SHOWN_IF_LONG = 4;

  private OwnRun() {}

  static Feedback of(TuringMachine machine, TuringSettings settings, Probe probe, Budget budget) {
    String word = probe.word();
    RunTree tree =
        RunTree.of(
            Stepper.of(machine, word, settings.accepts()),
            MOST_NODES,
            budget.portion(budget.left() / 2));
    List<RunTree.Node> branch = tree.mainBranch();
    RunTree.Status end = branch.get(branch.size() - 1).status();
    boolean whole =
        end == RunTree.Status.ACCEPTING || (end == RunTree.Status.STUCK && !probe.loops());
    int most = word.length() > LONG_WORD ? SHOWN_IF_LONG : SHOWN;
    Text shown =
        ConfigurationWriter.branch(
            machine, word, whole ? branch : branch.subList(0, Math.min(most, branch.size())), most);
    Text run = whole ? shown : voice -> shown.in(voice) + " ⊢ …";
    if (machine.firstChoice().isPresent()) {
      return Code.YOUR_RUN.of(
          probe.loops()
              ? "turing.branch-loops"
              : probe.actual().accepts() ? "turing.branch-accepts" : "turing.branches-reject",
          Text.word(word),
          run);
    }
    if (probe.loops()) {
      return Code.YOUR_RUN.of(
          end == RunTree.Status.REPEATED ? "turing.run-repeats" : "turing.run-endless",
          Text.word(word),
          run);
    }
    Execution last = new Simulator(machine, settings.accepts(), budget).run(word, budget);
    budget.spend(1);
    boolean barred =
        machine.transitions().stream()
            .anyMatch(
                step -> step.from() == last.state() && step.reads().equals(last.underHeads()));
    return Code.YOUR_RUN.of(
        probe.actual().accepts()
            ? "turing.run-accepts"
            : barred ? "turing.run-barred" : "turing.run-stuck",
        Text.word(word),
        run,
        last.steps(),
        machine.states().get(last.state()),
        String.join(" ", last.underHeads()));
  }

  /** The outcome by plain stepping, apart from the simulator. A loop counts as a rejection. */
  static Outcome slowly(Machine machine, TuringSettings settings, String word, Budget budget) {
    if (!(machine instanceof TuringMachine turing)) {
      return machine.run(word, budget);
    }
    RunTree tree = RunTree.of(Stepper.of(turing, word, settings.accepts()), MOST_NODES, budget);
    return (tree.accepts() || tree.isComplete()) ? Outcome.of(tree.accepts()) : Outcome.CUT_OFF;
  }
}
