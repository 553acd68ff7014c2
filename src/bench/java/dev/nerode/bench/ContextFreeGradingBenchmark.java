package dev.nerode.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.text.Voice;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** A whole grading of each hard grammar and PDA, from its text to the words of its hints. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 1, time = 1)
public class ContextFreeGradingBenchmark {
  static final List<Target> TARGETS =
      List.of(
          Target.atMost(
              "slowest grading of a hard grammar or PDA",
              250,
              "ms",
              measured -> measured.millis("grade")),
          Target.atMost(
              "most memory allocated by such a grading",
              64,
              "MB",
              measured -> measured.megabytes("grade")));

  /** The answer's place in its file. */
  @Param({"1", "2", "3", "4", "5", "6", "7", "8", "9", "10", "11"})
  public int place;

  private Variant variant;
  private String answer;

  @Setup
  public void readAnswer() throws IOException {
    try (InputStream file = getClass().getResourceAsStream("/contextfree/hard-answers.txt")) {
      String[] parts = new String(file.readAllBytes(), UTF_8).split("(?m)^(==|--) .*\n", -1);
      answer = parts[2 * place];
      String type = answer.contains("start:") ? "pda" : "cfg";
      variant =
          Exercise.parse(
                  "hard",
                  "kind: construct\nanswer: "
                      + type
                      + "\nreference: |\n"
                      + parts[2 * place - 1].indent(2))
              .variant(0);
    }
    if (!variant.grade(answer).verdict().costsAttempt()) {
      throw new IllegalStateException("answer " + place + " is not graded");
    }
  }

  @Benchmark
  public void grade(Blackhole shown) {
    variant
        .grade(answer)
        .remarks()
        .forEach(remark -> shown.consume(remark.message().in(Voice.ENGLISH)));
  }
}
