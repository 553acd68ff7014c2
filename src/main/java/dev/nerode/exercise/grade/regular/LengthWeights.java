package dev.nerode.exercise.grade.regular;

import dev.nerode.exercise.grade.Credit;
import dev.nerode.theory.Budget;
import dev.nerode.theory.regular.Product;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** How the words of each length spread over the pairs of a product. O(k·n) for each length. */
public final class LengthWeights {
  private static final int LEAST_HORIZON = 12;
  private static final int FURTHEST_HORIZON = 128;

  private LengthWeights() {}

  /**
   * The view by lengths, from 0 to well past both the reference's size and the first wrong word.
   *
   * @param errorShare is told which share of one length's words leads to each pair
   */
  public static Credit credit(
      Product product,
      int referenceSize,
      int firstWrongLength,
      Function<double[], Optional<Double>> errorShare,
      Budget budget) {
    return Credit.ofErrorShares(
        shares(product, referenceSize, firstWrongLength, errorShare, budget));
  }

  /** The error shares on which that view rests. */
  public static List<Double> shares(
      Product product,
      int referenceSize,
      int firstWrongLength,
      Function<double[], Optional<Double>> errorShare,
      Budget budget) {
    int horizon =
        Math.min(
            FURTHEST_HORIZON,
            Math.max(LEAST_HORIZON, 2 * Math.max(referenceSize, firstWrongLength)));
    int symbols = product.alphabet().size();
    List<Double> shares = new ArrayList<>();
    double[] weights = new double[product.size()];
    weights[0] = 1;
    for (int length = 0; length <= horizon; length++) {
      budget.spend((long) product.size() * (symbols + 1));
      errorShare.apply(weights).ifPresent(shares::add);
      double[] next = new double[weights.length];
      for (int pair = 0; pair < weights.length; pair++) {
        for (int symbol = 0; symbol < symbols; symbol++) {
          next[product.target(pair, symbol)] += weights[pair] / symbols;
        }
      }
      weights = next;
    }
    return shares;
  }

  /** The error share of two languages. */
  static Optional<Double> ofAcceptance(Product product, double[] weights) {
    double wrong = 0;
    double bothAccept = 0;
    double bothReject = 0;
    for (int pair = 0; pair < weights.length; pair++) {
      if (product.leftAccepts(pair) != product.rightAccepts(pair)) {
        wrong += weights[pair];
      } else if (product.leftAccepts(pair)) {
        bothAccept += weights[pair];
      } else {
        bothReject += weights[pair];
      }
    }
    return Credit.errorShare(wrong, bothAccept, bothReject);
  }
}
