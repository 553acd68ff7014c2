package dev.nerode.course;

import dev.nerode.account.User;
import dev.nerode.exercise.bank.Bank;
import dev.nerode.exercise.bank.Exercise;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** The exercises that come with Nerode, which anyone may assign. */
@Singleton
final class BundledExercises implements ExerciseSource {
  @Override
  public Optional<Exercise> find(User user, String id) {
    return Bank.bundled().find(id);
  }

  @Override
  public List<Exercise> all(User user) {
    return Bank.bundled().all();
  }
}
