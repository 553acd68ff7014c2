package dev.nerode.course;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.nerode.account.User;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.store.Refusal;
import dev.nerode.store.Secrets;
import dev.nerode.store.Sql;
import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds exercises, keeps the versions that were assigned, and reads stored ones back. */
@Singleton
public final class Catalog {
  private static final int CACHED_VERSIONS = 2_000;
  private static final int CACHED_CHARACTERS = 4_000_000;

  private record Stored(String exerciseId, String source) {}

  private final Cache<Long, Exercise> versions =
      Caffeine.newBuilder().maximumSize(CACHED_VERSIONS).build();

  /** By their stored text, so that nothing here can go stale. */
  private final Cache<String, Variant> variants =
      Caffeine.newBuilder()
          .maximumWeight(CACHED_CHARACTERS)
          .weigher((String stored, Variant variant) -> stored.length())
          .build();

  private final Sql sql;
  private final List<ExerciseSource> sources;

  Catalog(Sql sql, @All List<ExerciseSource> sources) {
    this.sql = sql;
    this.sources = sources;
  }

  public Optional<Exercise> find(User user, String id) {
    return sources.stream().flatMap(source -> source.find(user, id).stream()).findFirst();
  }

  /** As {@link #find}, for an id that someone typed. */
  public Exercise get(User user, String id) {
    return find(user, id).orElseThrow(() -> Refusal.badInput("course.no-such-exercise", id));
  }

  /** All that the user may assign, by id. */
  public List<Exercise> all(User user) {
    return sources.stream()
        .flatMap(source -> source.all(user).stream())
        .sorted(Comparator.comparing(Exercise::id))
        .toList();
  }

  /** The number of the version with exactly this id and text, which is stored if it is new. */
  public long versionOf(Exercise exercise) {
    String digest = Secrets.digest(exercise.source());
    sql.update(
        "insert into exercise_version (exercise_id, digest, source) values (?, ?, ?) on conflict do nothing",
        exercise.id(),
        digest,
        exercise.source());
    return sql.one(
        Long.class,
        "select id from exercise_version where exercise_id = ? and digest = ?",
        exercise.id(),
        digest);
  }

  public Exercise version(long versionId) {
    // Not loaded under the cache's lock: those who wait there may hold every connection.
    Exercise exercise = versions.getIfPresent(versionId);
    if (exercise == null) {
      Stored stored =
          sql.one(
              Stored.class,
              "select exercise_id, source from exercise_version where id = ?",
              versionId);
      exercise = Exercise.parse(stored.exerciseId(), stored.source());
      versions.put(versionId, exercise);
    }
    return exercise;
  }

  /** Opens the column {@code problem.variant}. */
  public Variant variant(String stored) {
    return variants.get(stored, Variant::restore);
  }
}
