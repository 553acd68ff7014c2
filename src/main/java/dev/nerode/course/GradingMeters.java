package dev.nerode.course;

import dev.nerode.exercise.Result;
import dev.nerode.exercise.Verdict;
import dev.nerode.store.Input;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Counts and times the grading of submissions, for the operator's metrics. */
@Singleton
final class GradingMeters {
  private static final Duration[] BUCKETS =
      Stream.of(1, 5, 25, 100, 500, 2_500, 10_000).map(Duration::ofMillis).toArray(Duration[]::new);

  private final MeterRegistry registry;
  private final Map<String, Timer> timers = new ConcurrentHashMap<>();
  private final Map<Verdict, Counter> verdicts = new EnumMap<>(Verdict.class);
  private final Counter turnedAway;

  GradingMeters(MeterRegistry registry) {
    this.registry = registry;
    for (Verdict verdict : Verdict.values()) {
      verdicts.put(verdict, registry.counter("nerode.verdicts", "verdict", Input.keyword(verdict)));
    }
    turnedAway = registry.counter("nerode.grading.refused");
  }

  Result time(String kind, Supplier<Result> grading) {
    long start = System.nanoTime();
    Result result = grading.get();
    timers.computeIfAbsent(kind, this::timer).record(Duration.ofNanos(System.nanoTime() - start));
    return result;
  }

  void stored(Verdict verdict) {
    Objects.requireNonNull(verdicts.get(verdict)).increment();
  }

  void turnedAway() {
    turnedAway.increment();
  }

  private Timer timer(String kind) {
    return Timer.builder("nerode.grading")
        .tag("kind", kind)
        .serviceLevelObjectives(BUCKETS)
        .register(registry);
  }
}
