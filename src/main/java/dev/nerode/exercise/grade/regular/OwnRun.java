package dev.nerode.exercise.grade.regular;

import dev.nerode.exercise.grade.internal.Effort;
import dev.nerode.exercise.grade.internal.RunExplanation;
import dev.nerode.text.Feedback;
import dev.nerode.theory.Budget;
import dev.nerode.theory.StateMachine;
import java.util.Optional;

/** What the student's own machine does on a word. It is left out if it is too long to find. */
public final class OwnRun {
  private OwnRun() {}

  public static Optional<Feedback> of(StateMachine machine, String word, Budget budget) {
    return Effort.FACT
        .attempt(budget, part -> machine.run(word, part))
        .flatMap(
            outcome ->
                RunExplanation.ofAnswer(machine, word, outcome, budget).stream().findFirst());
  }
}
