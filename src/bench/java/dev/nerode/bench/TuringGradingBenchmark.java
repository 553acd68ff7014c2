package dev.nerode.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.exercise.Result;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.ResultView;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.text.Voice;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A whole grading of a Turing machine, with credit and hints, for the tests' common answers. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
public class TuringGradingBenchmark {
  static final List<Target> TARGETS =
      List.of(
          Target.atMost(
              "slowest grading of a Turing machine",
              250,
              "ms",
              measured -> measured.millis("grade")),
          Target.atMost(
              "most allocated in grading a Turing machine",
              64,
              "MB",
              measured -> measured.megabytes("grade")));

  /** A part of the case's name. */
  @Param({"machine for 0", "runs right", "shuttles", "accepts before", "counts only"})
  public String name = "";

  private Supplier<Result> grading = Result::correct;

  @Setup
  public void findCase() throws IOException {
    try (InputStream cases = getClass().getResourceAsStream("/turing/common-answers.txt")) {
      String[] parts =
          Pattern.compile("(?m)^=== ")
              .splitAsStream(new String(cases.readAllBytes(), UTF_8))
              .filter(text -> text.contains(name))
              .findFirst()
              .orElseThrow()
              .split("(?m)^---\n", -1);
      Variant variant = Exercise.parse("case", parts[1]).variant(0);
      grading = () -> variant.grade(parts[2]);
    }
  }

  @Benchmark
  public ResultView grade() {
    return ResultView.of(grading.get(), Voice.ENGLISH);
  }
}
