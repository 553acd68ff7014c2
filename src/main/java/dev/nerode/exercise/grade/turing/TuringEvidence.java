package dev.nerode.exercise.grade.turing;

import dev.nerode.exercise.Result;
import dev.nerode.exercise.grade.Credit;
import dev.nerode.exercise.grade.internal.Effort;
import dev.nerode.exercise.grade.internal.Evidence;
import dev.nerode.exercise.grade.internal.Headway;
import dev.nerode.exercise.grade.internal.Means;
import dev.nerode.exercise.grade.internal.RunExplanation;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.Words;
import dev.nerode.theory.run.RunTree;
import dev.nerode.theory.run.Stepper;
import dev.nerode.theory.turing.TuringMachine;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The facts about an answer that a trial found wrong. */
final class TuringEvidence implements Evidence {
  private static final int MOST_NODES = 400;

  /** What stands in for the size of a reference that has no states of this sort. */
  private static final int USUAL_STATES = 8;

  private final Trial trial;
  private final List<Probe> probes;
  private final int testedUpTo;

  TuringEvidence(Trial trial, int testedUpTo) {
    this.trial = trial;
    this.probes =
        trial.probes().stream().sorted(Comparator.comparing(Probe::word, Words.SHORTLEX)).toList();
    this.testedUpTo = testedUpTo;
  }

  /** The words that show it wrong, and its run on the first. */
  Result counterexamples(Budget budget) {
    List<Probe> shown = firstOfEachSort();
    shown.forEach(probe -> confirm(probe, budget));
    Probe first = shown.get(0);
    return Result.incorrect(0, shown.stream().map(Probe::feedback).toList())
        .withCounterexamples(shown.stream().map(Probe::counterexample).toList())
        .plusFeedback(
            RunExplanation.ofAnswer(
                trial.answer.machine(),
                trial.settings.accepts(),
                first.word(),
                first.actual().outcome(),
                budget));
  }

  private List<Probe> firstOfEachSort() {
    Set<String> sorts = new HashSet<>();
    return probes.stream()
        .filter(Probe::isWrong)
        .filter(probe -> sorts.add(probe.loops() ? "loops" : probe.wanted().demand().name()))
        .toList();
  }

  /** Runs the word again by other means. A fault of ours must not become the student's. */
  private void confirm(Probe probe, Budget budget) {
    for (Subject side : List.of(trial.reference, trial.answer)) {
      boolean accepted = side == trial.answer ? probe.actual().accepts() : probe.isMember();
      Outcome again =
          Effort.TRIAL
              .attempt(budget, part -> slowly(side.machine(), probe.word(), part))
              .orElse(Outcome.CUT_OFF);
      boolean comparable =
          again != Outcome.CUT_OFF && !(side == trial.reference && trial.settings.computes());
      if (comparable && accepted != (again == Outcome.ACCEPT)) {
        throw new IllegalStateException("two runs of one word disagree");
      }
    }
  }

  /** The outcome by plain stepping, apart from the simulator. A loop counts as a rejection. */
  private Outcome slowly(Machine machine, String word, Budget budget) {
    if (!(machine instanceof TuringMachine turing)) {
      return machine.run(word, budget);
    }
    RunTree tree =
        RunTree.of(Stepper.of(turing, word, trial.settings.accepts()), MOST_NODES, budget);
    return (tree.accepts() || tree.isComplete()) ? Outcome.of(tree.accepts()) : Outcome.CUT_OFF;
  }

  @Override
  public int size() {
    return trial.answer.machine() instanceof StateMachine machine ? machine.states().size() : 0;
  }

  @Override
  public Optional<Slip> slip(Budget budget) {
    if (isIdle()) {
      return Optional.empty();
    }
    return new TuringSlips(trial, probes, testedUpTo)
        .find(budget.portion(Effort.TRIAL.units()))
        .map(remark -> new Slip(remark, Code.ACCEPTS_EARLY.marks(remark) ? 0 : 1));
  }

  @Override
  public Optional<Repair> repair(int mostEdits, Budget budget) {
    // Where nothing is ever written, the first write is the whole idea.
    if (!(trial.answer.machine() instanceof TuringMachine machine)
        || (isIdle() && !Means.writes(machine))) {
      return Optional.empty();
    }
    return Effort.TURING_EDITS
        .search(
            budget, part -> new TuringMending(probes, trial.settings, part).of(machine, mostEdits))
        .map(
            edits ->
                new Repair(
                    edits.size(),
                    size(),
                    Optional.of(edited(machine, edits)),
                    List.of(
                        Code.FAULT_LOCATION.of(
                            "turing.edits", edits.size(), edits.get(0).hint(machine)))));
  }

  @Override
  public Optional<Credit> trivial(Budget budget) {
    if (trial.settings.computes()) {
      return Optional.of(new Credit(0, Text.of("turing.credit-idle"))).filter(none -> isIdle());
    }
    long accepted = probes.stream().filter(probe -> probe.actual().accepts()).count();
    if (accepted == 0) {
      return Optional.of(new Credit(0, Text.of("turing.credit-nothing")));
    }
    return accepted == probes.size()
        ? Optional.of(new Credit(0, Text.of("turing.credit-everything")))
        : Optional.empty();
  }

  private boolean isIdle() {
    return trial.settings.computes()
        && probes.stream().allMatch(probe -> probe.actual().output().equals(probe.word()));
  }

  private static Machine edited(TuringMachine machine, List<TuringEdit> edits) {
    for (TuringEdit edit : edits) {
      machine = edit.applyTo(machine);
    }
    return machine;
  }

  /** One pass over the tape computes many a function, so there the means say nothing. */
  @Override
  public Optional<Machine> yardstick() {
    return trial.settings.computes() ? Optional.empty() : Optional.of(trial.reference.machine());
  }

  @Override
  public Headway headway(Budget budget) {
    ProbeCounts counts = new ProbeCounts(probes);
    return trial.settings.computes()
        ? counts.ofFunction()
        : counts.ofLanguage(trial.reference.machine().alphabet(), budget);
  }

  @Override
  public int referenceSize() {
    return trial.reference.machine() instanceof TuringMachine machine
        ? machine.states().size()
        : USUAL_STATES;
  }
}
