package dev.nerode.server;

import dev.nerode.account.User;
import dev.nerode.course.ExerciseSource;
import dev.nerode.exercise.bank.Exercise;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Exercises that tests have written. They can be assigned by id, and are in no list. */
@Singleton
class TestExercises implements ExerciseSource {
  private final Map<String, Exercise> exercises = new ConcurrentHashMap<>();

  void put(Exercise exercise) {
    exercises.put(exercise.id(), exercise);
  }

  @Override
  public Optional<Exercise> find(User user, String id) {
    return Optional.ofNullable(exercises.get(id));
  }

  @Override
  public List<Exercise> all(User user) {
    return List.of();
  }
}
