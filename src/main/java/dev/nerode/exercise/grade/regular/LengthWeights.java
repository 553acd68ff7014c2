package dev.nerode.exercise.grade.regular;

import dev.nerode.exercise.grade.Credit;
import dev.nerode.exercise.grade.internal.Spread;
import dev.nerode.theory.Budget;
import dev.nerode.theory.regular.Product;
import java.util.Optional;
import java.util.function.Function;

/** Credit by a measure of errors that the caller brings. */
public final class LengthWeights {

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
        Spread.byLength(
                product, Spread.horizon(referenceSize, firstWrongLength), errorShare, budget)
            .stream()
            .flatMap(Optional::stream)
            .toList());
  }
}
