package dev.nerode.course.authoring;

import dev.nerode.account.User;
import dev.nerode.course.Workers;
import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.ExerciseCheck;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Shows authors what an exercise does. Nothing is stored. */
@Singleton
public final class Previews {
  private final Banks banks;
  private final Workers workers;

  Previews(Banks banks, Workers workers) {
    this.banks = banks;
    this.workers = workers;
  }

  /**
   * Previews a text that is still being written, or throws {@link Unsound}. Only one variant is
   * checked, so publishing may yet find a fault in another.
   */
  public Preview ofSource(User user, String source, long seed, String trialAnswer) {
    return shown(
        user,
        budget -> {
          Exercise exercise = Exercise.parse("preview", source);
          Optional<BadExercise> fault = ExerciseCheck.of(exercise, 1).fault();
          if (fault.isPresent()) {
            throw fault.get();
          }
          return preview(exercise.variant(seed), trialAnswer, budget);
        });
  }

  public Preview of(User user, Exercise exercise, long seed, String trialAnswer) {
    return shown(user, budget -> preview(exercise.variant(seed), trialAnswer, budget));
  }

  private Preview shown(User user, Function<Budget, Preview> work) {
    banks.requireAuthor(user);
    try {
      return workers.run(user.id(), budget -> Fault.guard(() -> work.apply(budget)));
    } catch (BadExercise e) {
      throw new Unsound(List.of(Fault.in("", e)));
    }
  }

  private static Preview preview(Variant variant, String trialAnswer, Budget budget) {
    Text solution = variant.solution();
    return new Preview(
        variant,
        solution,
        variant.explain(),
        SampleWords.of(variant, solution, budget).orElse(null),
        // A budget of its own, so that the result is the one that a student would get.
        trialAnswer.isBlank() ? null : variant.grade(trialAnswer));
  }
}
