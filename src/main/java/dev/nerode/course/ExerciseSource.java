package dev.nerode.course;

import dev.nerode.account.User;
import dev.nerode.exercise.bank.Exercise;
import java.util.List;
import java.util.Optional;

/** Somewhere that exercises come from. Every bean of this type feeds the {@link Catalog}. */
public interface ExerciseSource {
  /** The latest version, if this source has the exercise and the user may assign it. */
  Optional<Exercise> find(User user, String id);

  /** All that the user may assign. */
  List<Exercise> all(User user);
}
