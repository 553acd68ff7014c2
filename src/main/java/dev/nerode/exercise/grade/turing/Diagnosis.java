package dev.nerode.exercise.grade.turing;

import dev.nerode.exercise.Result;
import dev.nerode.exercise.grade.Credit;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.Words;
import dev.nerode.theory.turing.TuringMachine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Turns a trial that found an answer wrong into a result: words, the run, credit and hints. */
final class Diagnosis {
  private static final long MENDING_WORK = 12_000_000;
  private static final long RUN_WORK = 1_000_000;
  private static final int SMALL_MACHINE = 4;

  /** What stands in for the size of a reference that has no states of this sort. */
  private static final int USUAL_STATES = 8;

  private static final Credit ONLY_RECOGNIZES =
      new Credit(0.5, Text.of("turing.credit-recognizes"));

  private final Trial trial;
  private final List<Probe> probes;
  private final int testedUpTo;

  Diagnosis(Trial trial, int testedUpTo) {
    this.trial = trial;
    this.probes =
        trial.probes().stream().sorted(Comparator.comparing(Probe::word, Words.SHORTLEX)).toList();
    this.testedUpTo = testedUpTo;
  }

  Result result(Budget budget) {
    List<Probe> shown = firstOfEachSort();
    shown.forEach(probe -> confirm(probe, budget));
    List<Feedback> feedback = new ArrayList<>(shown.stream().map(Probe::feedback).toList());
    List<Feedback> hints =
        new ArrayList<>(new KnownSlips(trial, probes, testedUpTo).find(budget.portion(RUN_WORK)));
    Optional<List<Edit>> mend = Optional.empty();
    if (trial.answer.machine() instanceof TuringMachine machine) {
      budget
          .attempt(RUN_WORK, part -> OwnRun.of(machine, trial.settings, shown.get(0), part))
          .ifPresent(feedback::add);
      int most = Credit.mostEdits(machine.states().size(), referenceSize());
      mend =
          budget
              .attempt(
                  MENDING_WORK, part -> new Mending(probes, trial.settings, part).of(machine, most))
              .flatMap(found -> found);
      mend.ifPresent(
          edits ->
              hints.add(
                  Code.FAULT_LOCATION.of(
                      "turing.edits", edits.size(), edits.get(0).hint(machine))));
    }
    Result wrong =
        Result.incorrect(0, feedback)
            .withCounterexamples(shown.stream().map(Probe::counterexample).toList());
    return credit(mend).appliedTo(wrong).plusHints(hints);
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
          budget
              .attempt(
                  RUN_WORK,
                  part -> OwnRun.slowly(side.machine(), trial.settings, probe.word(), part))
              .orElse(Outcome.CUT_OFF);
      boolean comparable =
          again != Outcome.CUT_OFF && !(side == trial.reference && trial.settings.computes());
      if (comparable && accepted != (again == Outcome.ACCEPT)) {
        throw new IllegalStateException("two runs of one word disagree");
      }
    }
  }

  private Credit credit(Optional<List<Edit>> mend) {
    int size = trial.answer.machine() instanceof StateMachine machine ? machine.states().size() : 0;
    Credit byEdits =
        mend.map(edits -> Credit.ofEdits(edits.size(), size, referenceSize())).orElse(Credit.NONE);
    // One wrong transition often stops a Turing machine on every word, and is still only a slip.
    boolean oneSlip =
        size >= SMALL_MACHINE
            && mend.filter(edits -> edits.size() == 1 && edits.get(0) instanceof Edit.OfTransition)
                .isPresent();
    return oneSlip ? byEdits.or(byLengths()) : trivial().orElseGet(() -> byEdits.or(byLengths()));
  }

  private Optional<Credit> trivial() {
    if (trial.settings.computes()) {
      boolean idle =
          probes.stream().allMatch(probe -> probe.actual().output().equals(probe.word()));
      return idle ? Optional.of(new Credit(0, Text.of("turing.credit-idle"))) : Optional.empty();
    }
    long accepted = probes.stream().filter(probe -> probe.actual().accepts()).count();
    if (accepted == 0) {
      return Optional.of(new Credit(0, Text.of("turing.credit-nothing")));
    }
    return accepted == probes.size()
        ? Optional.of(new Credit(0, Text.of("turing.credit-everything")))
        : Optional.empty();
  }

  private Credit byLengths() {
    List<Double> shares = new ArrayList<>();
    for (List<Probe> ofLength :
        probes.stream()
            .collect(
                Collectors.groupingBy(
                    probe -> probe.word().length(), TreeMap::new, Collectors.toList()))
            .values()) {
      double wrong = (double) ofLength.stream().filter(Probe::isWrong).count();
      double members =
          (double) ofLength.stream().filter(probe -> probe.isMember() && !probe.isWrong()).count();
      double others = trial.settings.computes() ? members : ofLength.size() - wrong - members;
      Credit.errorShare(wrong, members, others).ifPresent(shares::add);
    }
    boolean onlyRecognizes =
        !trial.settings.computes()
            && probes.stream().allMatch(probe -> probe.isMember() == probe.actual().accepts());
    return Credit.ofErrorShares(shares).or(onlyRecognizes ? ONLY_RECOGNIZES : Credit.NONE);
  }

  private int referenceSize() {
    return trial.reference.machine() instanceof TuringMachine machine
        ? machine.states().size()
        : USUAL_STATES;
  }
}
