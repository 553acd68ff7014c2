package dev.nerode.course;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.bank.Bank;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.store.Refusal;
import dev.nerode.store.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Variants of the bundled exercises, to be tried with no grade. None that a course has assigned is
 * ever handed out, nor any that shares an answer with work that is still open. That holds even
 * without the solution, since free tries would undo any limit on attempts.
 */
@Singleton
public final class Practice {
  private static final int MOST_DRAWS = 25;
  private static final int SEEDS = 1_000_000_000;

  /** Names one variant. A fixed exercise has its own level and the seed 0. */
  public record Pick(String exerciseId, Level level, long seed) {}

  /** A variant that may be shown. */
  public record Drill(Pick pick, Exercise exercise, Variant variant) {}

  private final Cache<Pick, Variant> variants = Caffeine.newBuilder().maximumSize(500).build();
  private final Sql sql;
  private final Problems problems;
  private final Workers workers;
  private final OpenAnswers openAnswers;

  Practice(Sql sql, Problems problems, Workers workers, OpenAnswers openAnswers) {
    this.sql = sql;
    this.problems = problems;
    this.workers = workers;
    this.openAnswers = openAnswers;
  }

  /**
   * What can be practised at a level: the random exercises and the fixed ones of that level, but
   * for those withheld.
   */
  public List<Exercise> exercises(Level level) {
    Set<String> assigned =
        Set.copyOf(
            sql.list(
                String.class,
                """
                select distinct v.exercise_id from exercise_version v
                where exists (select from item i where i.version_id = v.id)"""));
    return Bank.bundled().all().stream()
        .filter(
            exercise ->
                exercise.isRandom()
                    || (exercise.level() == level && !assigned.contains(exercise.id())))
        .filter(openAnswers.givenAwayByFile().negate())
        .toList();
  }

  /**
   * A fresh variant of one of these exercises.
   *
   * @param who takes turns with the others, as {@link Workers} has it
   */
  public Pick draw(Object who, List<Exercise> among, Level level) {
    ThreadLocalRandom random = ThreadLocalRandom.current();
    for (int draw = 0; draw < MOST_DRAWS && !among.isEmpty(); draw++) {
      Exercise exercise = among.get(random.nextInt(among.size()));
      Optional<Drill> drill = unassigned(who, exercise, level, random.nextInt(SEEDS));
      if (drill.isPresent()) {
        return drill.get().pick();
      }
    }
    throw Refusal.notFound("practice.none-left");
  }

  public Drill open(Object who, Pick pick) {
    Exercise exercise = Bank.bundled().find(pick.exerciseId()).orElseThrow(Refusal::notFound);
    return unassigned(who, exercise, pick.level(), pick.seed())
        .orElseThrow(() -> Refusal.notFound("practice.withheld"));
  }

  private Optional<Drill> unassigned(Object who, Exercise exercise, Level level, long seed) {
    Pick pick =
        exercise.isRandom()
            ? new Pick(exercise.id(), level, seed)
            : new Pick(exercise.id(), exercise.level(), 0);
    Variant variant = variants.getIfPresent(pick);
    if (variant == null) {
      try {
        variant = workers.run(who, unused -> exercise.atLevel(pick.level()).variant(pick.seed()));
      } catch (BadExercise noneForThisSeed) {
        return Optional.empty();
      }
      variants.put(pick, variant);
    }
    return problems.isAssigned(exercise, variant) || openAnswers.givenAwayBy(who, exercise, variant)
        ? Optional.empty()
        : Optional.of(new Drill(pick, exercise, variant));
  }
}
