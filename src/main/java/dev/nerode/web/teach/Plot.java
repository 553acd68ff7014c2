package dev.nerode.web.teach;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A bar chart of how many students fall in each bin. */
public record Plot(List<Bar> bars) {

  /** One bin, whose height is a percentage of the tallest's. */
  public record Bar(String label, int count, int height) {}

  /** Each bin is named by its least score. */
  static Plot ofScores(List<Integer> counts) {
    return of(counts, bin -> String.valueOf(10 * bin));
  }

  static Plot ofAttempts(List<Integer> counts) {
    return of(counts, bin -> (bin + 1) + (bin == counts.size() - 1 ? "+" : ""));
  }

  private static Plot of(List<Integer> counts, IntFunction<String> label) {
    double tallest = Math.max(1, Collections.max(counts));
    return new Plot(
        IntStream.range(0, counts.size())
            .mapToObj(
                bin ->
                    new Bar(
                        label.apply(bin),
                        counts.get(bin),
                        (int) Math.ceil(100 * counts.get(bin) / tallest)))
            .toList());
  }
}
