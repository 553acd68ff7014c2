package dev.nerode.bench;

import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** A figure that is worked out from one class's measurements, and the bound that it should keep. */
record Target(
    String job, boolean isLeast, double bound, String unit, ToDoubleFunction<Measurements> figure) {
  static Target atLeast(
      String job, double bound, String unit, ToDoubleFunction<Measurements> figure) {
    return new Target(job, true, bound, unit, figure);
  }

  static Target atMost(
      String job, double bound, String unit, ToDoubleFunction<Measurements> figure) {
    return new Target(job, false, bound, unit, figure);
  }

  /** That the benchmark method {@code ours} is so many times as fast as {@code theirs}. */
  static Target faster(String job, double times, String ours, String theirs) {
    return atLeast(job, times, "x", measured -> measured.millis(theirs) / measured.millis(ours));
  }

  /** A row of a Markdown table. */
  String row(Measurements measured) {
    double value = figure.applyAsDouble(measured);
    boolean met = isLeast ? value >= bound : value <= bound;
    return String.format(
        Locale.ROOT,
        "| %s | %.2f %s | %s %.1f %s | %s |",
        job,
        value,
        unit,
        isLeast ? "at least" : "at most",
        bound,
        unit,
        met ? "met" : "MISSED");
  }
}
