package dev.nerode.exercise.grade.regular;

import dev.nerode.exercise.Counterexample;
import dev.nerode.notation.run.ConfigurationWriter;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.run.Configuration;
import dev.nerode.theory.run.RunTree;
import dev.nerode.theory.transducer.Transducer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What the student's own machine does on a counterexample. It is left out if it is too long to
 * find.
 */
public final class OwnRun {
  private static final int MOST_NODES = 2_000;
  private static final int MOST_SHOWN = 12;

  private OwnRun() {}

  /** The run of a deterministic machine, or an accepting run of any. */
  public static Optional<Feedback> of(StateMachine machine, String word, Budget budget) {
    RunTree tree = RunTree.of(machine, word, MOST_NODES, budget.portion(Diagnosis.PORTION));
    if (!tree.accepts() && !tree.isComplete()) {
      return Optional.empty();
    }
    List<RunTree.Node> branch = tree.mainBranch();
    Configuration last = branch.get(branch.size() - 1).configuration();
    String state = machine.states().get(last.state());
    Text run = ConfigurationWriter.branch(machine, word, branch, MOST_SHOWN);
    if (last.position() < word.length()) {
      return Optional.of(
          Code.YOUR_RUN.of(
              "regular.run-stuck", Text.word(word), run, state, word.charAt(last.position())));
    }
    String key =
        machine instanceof Transducer
            ? "regular.run"
            : tree.accepts() ? "regular.run-accepts" : "regular.run-rejects";
    return Optional.of(Code.YOUR_RUN.of(key, Text.word(word), run, state));
  }

  static Optional<Feedback> ofAutomaton(Nfa nfa, Counterexample wrong, Budget budget) {
    return wrong.actual().equals("accept") || nfa.asDfa().isPresent()
        ? of(nfa, wrong.word(), budget)
        : budget.attempt(Diagnosis.PORTION, part -> allRuns(nfa, wrong.word(), part));
  }

  /** The sets of states along a word that an NFA rejects. */
  private static Feedback allRuns(Nfa nfa, String word, Budget budget) {
    Set<Integer> active = nfa.closure(nfa.starts());
    List<String> steps = new ArrayList<>(List.of(names(nfa, active)));
    for (int at = 0; at < word.length() && !active.isEmpty(); at++) {
      budget.spend(4L * nfa.edges().size() + 20L * active.size());
      active = nfa.closure(nfa.move(active, word.charAt(at)));
      steps.add("–" + word.charAt(at) + "→ " + names(nfa, active));
    }
    if (steps.size() > MOST_SHOWN) {
      steps.subList(MOST_SHOWN / 2, steps.size() - MOST_SHOWN / 2).clear();
      steps.add(MOST_SHOWN / 2, "…");
    }
    return Code.YOUR_RUN.of(
        active.isEmpty() ? "regular.runs-stuck" : "regular.runs-reject",
        Text.word(word),
        String.join(" ", steps));
  }

  private static String names(Nfa nfa, Set<Integer> states) {
    return states.stream()
        .limit(MOST_SHOWN)
        .map(nfa.states()::get)
        .collect(Collectors.joining(",", "{", states.size() > MOST_SHOWN ? ",…}" : "}"));
  }
}
