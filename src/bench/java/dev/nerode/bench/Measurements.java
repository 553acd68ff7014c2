package dev.nerode.bench;

import java.util.Collection;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.results.RunResult;

/** What JMH measured for one class. Of a method with parameters, the worst figure is given. */
record Measurements(Collection<RunResult> runs) {
  /** The median time of a call: over the iterations, or over the calls where they are sampled. */
  double millis(String method) {
    return worst(method, run -> run.getPrimaryResult().getStatistics().getPercentile(50));
  }

  /** All that a call allocates, which is more than it ever holds at once. */
  double megabytes(String method) {
    return worst(
        method, run -> run.getSecondaryResults().get("gc.alloc.rate.norm").getScore() / 1e6);
  }

  private double worst(String method, ToDoubleFunction<RunResult> figure) {
    return runs.stream()
        .filter(run -> run.getParams().getBenchmark().endsWith("." + method))
        .mapToDouble(figure)
        .max()
        .orElseThrow(() -> new IllegalArgumentException("no benchmark is called " + method));
  }
}
