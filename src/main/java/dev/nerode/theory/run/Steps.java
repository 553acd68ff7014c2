package dev.nerode.theory.run;

import dev.nerode.theory.Budget;
import dev.nerode.theory.run.Stepper.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Tries each of a machine's transitions in turn. */
final class Steps {
  private Steps() {}

  static <T> List<Step> by(
      List<T> transitions, Predicate<T> applies, Function<T, Configuration> take, Budget budget) {
    budget.spend(1 + transitions.size());
    List<Step> steps = new ArrayList<>();
    for (int index = 0; index < transitions.size(); index++) {
      if (applies.test(transitions.get(index))) {
        Configuration next = take.apply(transitions.get(index));
        budget.spend(100 + 8L * next.size());
        steps.add(new Step(index, next));
      }
    }
    return steps;
  }
}
