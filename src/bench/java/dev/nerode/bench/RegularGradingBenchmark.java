package dev.nerode.bench;

import dev.nerode.exercise.Result;
import dev.nerode.exercise.bank.Bank;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.text.Voice;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * A whole grading, from the answer's text to the words of its credit and hints. The answers are the
 * damaged solutions of the bundled regular exercises: all are wrong, which is the dearer case.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 4, time = 1)
public class RegularGradingBenchmark {
  static final List<Target> TARGETS =
      List.of(
          Target.atMost(
              "median grading of a wrong regular answer",
              1,
              "ms",
              measured -> measured.millis("grade")));

  private static final Set<String> KINDS = Set.of("construct", "convert", "minimize");
  private static final int SEEDS = 5;

  private record Submission(Variant variant, String answer) {}

  private final List<Submission> submissions = new ArrayList<>();
  private int next;

  @Setup
  public void damageSolutions() {
    for (Exercise exercise : Bank.bundled().all()) {
      if (exercise.topic().equals("regular") && KINDS.contains(exercise.kind())) {
        for (int seed = 0; seed < SEEDS; seed++) {
          Variant variant = exercise.variant(seed);
          variant
              .damagedSolutions()
              .forEach(answer -> submissions.add(new Submission(variant, answer)));
        }
      }
    }
  }

  @Benchmark
  public void grade(Blackhole shown) {
    Submission submission = submissions.get(next++ % submissions.size());
    Result result = submission.variant().grade(submission.answer());
    result.remarks().forEach(remark -> shown.consume(remark.message().in(Voice.ENGLISH)));
  }
}
