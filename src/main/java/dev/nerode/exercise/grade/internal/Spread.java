package dev.nerode.exercise.grade.internal;

import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.LengthComparison.Census;
import dev.nerode.theory.regular.Product;
import dev.nerode.theory.regular.RegularLanguage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** How the words of each length spread over the pairs of a product. O(k·n) for each length. */
public final class Spread {
  private static final int LEAST_HORIZON = 12;
  private static final int FURTHEST_HORIZON = 128;

  private Spread() {}

  /** A length well past both the reference's size and the first wrong word. */
  public static int horizon(int referenceSize, int firstWrongLength) {
    return Math.min(
        FURTHEST_HORIZON, Math.max(LEAST_HORIZON, 2 * Math.max(referenceSize, firstWrongLength)));
  }

  /** The summary is told which share of one length's words leads to each pair. */
  public static <T> List<T> byLength(
      Product product, int horizon, Function<double[], T> summary, Budget budget) {
    int symbols = product.alphabet().size();
    List<T> summaries = new ArrayList<>();
    double[] weights = new double[product.size()];
    weights[0] = 1;
    for (int length = 0; length <= horizon; length++) {
      budget.spend((long) product.size() * (symbols + 1));
      summaries.add(summary.apply(weights));
      double[] next = new double[weights.length];
      for (int pair = 0; pair < weights.length; pair++) {
        for (int symbol = 0; symbol < symbols; symbol++) {
          next[product.target(pair, symbol)] += weights[pair] / symbols;
        }
      }
      weights = next;
    }
    return summaries;
  }

  /** In shares of each length's words. */
  public static List<Census> censuses(
      RegularLanguage reference, RegularLanguage answer, int horizon, Budget budget) {
    Product product = Product.of(reference, answer, budget);
    return byLength(product, horizon, weights -> census(product, weights), budget);
  }

  private static Census census(Product product, double[] weights) {
    double[][] sums = new double[2][2];
    for (int pair = 0; pair < weights.length; pair++) {
      sums[product.leftAccepts(pair) ? 1 : 0][product.rightAccepts(pair) ? 1 : 0] += weights[pair];
    }
    return new Census(sums[1][0], sums[0][1], sums[1][1], sums[0][0]);
  }
}
