package dev.nerode.bench;

import dev.nerode.bench.load.LoadBenchmark;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * Runs the benchmark classes whose names match its argument, and prints each figure by its target.
 * The argument {@code load}, or {@code load:PART,PART}, runs the {@link LoadBenchmark} instead.
 */
public final class Benchmarks {
  private record Suite(Class<?> benchmarks, List<Target> targets) {}

  private static final List<Suite> SUITES =
      List.of(
          new Suite(RegularBenchmarks.class, RegularBenchmarks.TARGETS),
          new Suite(RegularGradingBenchmark.class, RegularGradingBenchmark.TARGETS),
          new Suite(TuringBenchmarks.class, TuringBenchmarks.TARGETS),
          new Suite(TuringGradingBenchmark.class, TuringGradingBenchmark.TARGETS),
          new Suite(ContextFreeGradingBenchmark.class, ContextFreeGradingBenchmark.TARGETS));

  private Benchmarks() {}

  public static void main(String[] arguments) throws Exception {
    List<String> words = List.of(String.join("", arguments).split("[:,]", -1));
    if (words.get(0).equals("load")) {
      LoadBenchmark.main(words.stream().skip(1).toArray(String[]::new));
      return;
    }
    Pattern wanted = Pattern.compile(arguments.length == 0 ? "." : arguments[0]);
    List<String> rows = new ArrayList<>();
    for (Suite suite : SUITES) {
      if (wanted.matcher(suite.benchmarks().getSimpleName()).find()) {
        Measurements measured = measure(suite.benchmarks());
        suite.targets().forEach(target -> rows.add(target.row(measured)));
      }
    }
    System.out.printf(
        "%nJava %s on %s %s, %d processors%n%n",
        Runtime.version(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors());
    System.out.println("| job | measured | target | |\n| --- | --- | --- | --- |");
    rows.forEach(System.out::println);
  }

  /** Each class says with annotations how long it warms up and is measured. */
  private static Measurements measure(Class<?> benchmarks) throws RunnerException {
    return new Measurements(
        new Runner(
                new OptionsBuilder()
                    .include(Pattern.quote(benchmarks.getName() + "."))
                    .forks(1)
                    .jvmArgs("-Xms1g", "-Xmx1g", "-XX:+UseSerialGC")
                    .timeUnit(TimeUnit.MILLISECONDS)
                    .addProfiler(GCProfiler.class)
                    .shouldFailOnError(true)
                    .build())
            .run());
  }
}
