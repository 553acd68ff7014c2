package dev.nerode.exercise.grade.turing;

import dev.nerode.exercise.Result;
import dev.nerode.exercise.grade.Demands;
import dev.nerode.exercise.grade.Judge;
import dev.nerode.exercise.grade.internal.CreditPolicy;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.WorkLimitExceeded;
import dev.nerode.theory.turing.TuringMachine;
import java.util.List;
import java.util.Set;

/**
 * Judges Turing machines and linear bounded automata, by testing. A wrong verdict rests on a run
 * that halted or was proved not to; a run that was only cut off never makes an answer wrong.
 */
public final class TuringJudge implements Judge {
  @Override
  public Set<String> settings() {
    return TuringSettings.NAMES;
  }

  @Override
  public List<Text> requirements(Demands demands) {
    return TuringForms.requirements(demands);
  }

  @Override
  public List<Feedback> faultsOfForm(Machine answer, Demands demands, Budget budget) {
    return answer instanceof TuringMachine machine
        ? TuringForms.of(machine, TuringSettings.of(demands))
        : List.of();
  }

  @Override
  public Result compare(Machine reference, Machine answer, Demands demands, Budget budget) {
    Trial trial = new Trial(reference, answer, demands, budget);
    if (trial.settings.computes()
        && !(reference instanceof TuringMachine function && function.firstChoice().isEmpty())) {
      throw demands.settings().fault("computes", Text.of("turing.needs-function"));
    }
    TestPlan plan = new TestPlan(trial, demands, budget);
    try {
      plan.run();
    } catch (WorkLimitExceeded e) {
      if (!trial.hasWrong() && trial.unsettled().isEmpty()) {
        return tooSlow(plan);
      }
    }
    if (trial.hasWrong()) {
      TuringEvidence evidence = new TuringEvidence(trial, plan.testedUpTo());
      return CreditPolicy.mark(evidence.counterexamples(budget), answer, evidence, budget);
    }
    if (trial.unsettled().isPresent()) {
      return Result.undecided(
          Code.CUT_OFF.of("turing.cut-off", Text.word(trial.unsettled().get())));
    }
    if (plan.testedUpTo() < plan.least()) {
      return tooSlow(plan);
    }
    if (trial.settings.computes() && trial.probes().isEmpty()) {
      throw demands.settings().fault("computes", Text.of("turing.no-inputs"));
    }
    String key = plan.longestTried() > plan.testedUpTo() ? "turing.tested-beyond" : "turing.tested";
    return Result.correctUpTo(plan.testedUpTo())
        .plusFeedback(List.of(Code.TESTED.of(key, plan.testedUpTo(), plan.longestTried())));
  }

  private static Result tooSlow(TestPlan plan) {
    return Result.undecided(Code.OUT_OF_BUDGET.of("turing.too-slow", plan.least()));
  }
}
