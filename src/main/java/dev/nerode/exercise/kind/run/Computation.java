package dev.nerode.exercise.kind.run;

import dev.nerode.exercise.Fields;
import dev.nerode.notation.run.ConfigurationWriter;
import dev.nerode.text.Text;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.run.Configuration;
import dev.nerode.theory.run.RunTree;
import java.util.List;

/**
 * The run that a trace asks for, or one of them if the machine has choices.
 *
 * @param guesses whether it has choices on this word, so that an accepting run is asked for
 * @param cut whether only its first steps are asked for
 */
record Computation(
    StateMachine machine, String word, List<RunTree.Node> nodes, boolean guesses, boolean cut) {
  static final int MOST_STEPS = 100;
  private static final int MOST_NODES = 3_000;
  private static final long WORK = 3_000_000;

  static Computation of(Fields exercise, StateMachine machine, String word) {
    RunTree tree = RunTree.of(machine, word, MOST_NODES, exercise.work(WORK));
    List<RunTree.Node> nodes = tree.mainBranch();
    int steps = exercise.integer("steps", Integer.MAX_VALUE, 1, MOST_STEPS);
    if (!isChain(tree) && !tree.accepts()) {
      throw exercise.fault("word", Text.of("trace.no-accepting-run"));
    }
    if (isChain(tree) && steps < nodes.size() - 1) {
      return new Computation(machine, word, nodes.subList(0, steps + 1), false, true);
    }
    if (!hasEnd(tree) || exercise.exceeds(nodes.size() - 1, MOST_STEPS)) {
      throw exercise.fault(
          "word", Text.of("trace.run-too-long", Math.min(MOST_STEPS, nodes.size() - 2)));
    }
    return new Computation(machine, word, nodes, !isChain(tree), false);
  }

  /** Whether the run accepts, or is a single one that gets stuck. */
  static boolean hasEnd(RunTree tree) {
    return tree.accepts()
        || (isChain(tree)
            && tree.nodes().get(tree.nodes().size() - 1).status() == RunTree.Status.STUCK);
  }

  Configuration last() {
    return nodes.get(nodes.size() - 1).configuration();
  }

  boolean accepts() {
    return nodes.get(nodes.size() - 1).status() == RunTree.Status.ACCEPTING;
  }

  Text written(Configuration configuration) {
    return voice -> ConfigurationWriter.write(machine, word, configuration, voice);
  }

  private static boolean isChain(RunTree tree) {
    return !tree.nodes().isEmpty()
        && tree.nodes().get(tree.nodes().size() - 1).depth() == tree.nodes().size() - 1;
  }
}
