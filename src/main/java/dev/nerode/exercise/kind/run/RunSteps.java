package dev.nerode.exercise.kind.run;

import dev.nerode.exercise.Block;
import dev.nerode.notation.TextWriter;
import dev.nerode.text.Text;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.internal.Wired;
import dev.nerode.theory.run.RunTree;
import dev.nerode.theory.transducer.Transducer;
import dev.nerode.theory.turing.TuringMachine;
import java.util.ArrayList;
import java.util.List;

/** A run as it is worked on a blackboard. */
final class RunSteps {
  private RunSteps() {}

  /** Each step with the transition that makes it, and then why the run ends as it does. */
  static List<Block> of(Computation run) {
    List<List<Text>> rows = new ArrayList<>();
    for (RunTree.Node node : run.nodes()) {
      Text by =
          node.transition() == RunTree.NONE
              ? Text.of("trace.start")
              : transition(run.machine(), node.transition());
      rows.add(List.of(Text.literal("" + node.depth()), by, run.written(node.configuration())));
    }
    List<Block> blocks = new ArrayList<>(List.of(Block.heading("trace.steps-heading")));
    if (run.guesses()) {
      blocks.add(Block.paragraph("trace.one-of-several"));
    }
    blocks.add(Block.table(rows, "trace.step", "trace.transition", "trace.configuration"));
    if (!run.cut()) {
      blocks.add(
          Block.paragraph(
              "trace.end-" + ending(run),
              run.machine().states().get(run.last().state()),
              Text.word(run.last().output())));
    }
    return blocks;
  }

  private static String ending(Computation run) {
    if (run.machine() instanceof Transducer) {
      return run.accepts() ? "output" : "output-stuck";
    }
    if (!run.accepts()) {
      return run.machine() instanceof TuringMachine
          ? "halts"
          : run.last().position() < run.word().length() ? "stuck" : "not-accepting";
    }
    return run.machine() instanceof TuringMachine
        ? "enters"
        : (run.machine() instanceof Pda pda && pda.by() == Pda.Acceptance.EMPTY_STACK)
            ? "empty-stack"
            : "accepting";
  }

  /** A transition as the notation writes it, numbered as in {@link Stepper.Step}. */
  static Text transition(StateMachine machine, int index) {
    return voice -> {
      int count = Wired.of(machine).arcs().size();
      List<String> lines = TextWriter.write(machine, voice).lines().toList();
      return lines.get(lines.size() - count + index);
    };
  }
}
