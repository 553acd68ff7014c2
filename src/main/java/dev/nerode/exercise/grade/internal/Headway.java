package dev.nerode.exercise.grade.internal;

import dev.nerode.theory.contextfree.LengthComparison.Census;
import dev.nerode.theory.regular.Dfa;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * How far an answer's behaviour has come, from the best guess toward a right one.
 *
 * @param progress from 0 to 1
 * @param bareBlocks if the answer lets in every long word that has the right blocks of symbols, the
 *     number of those blocks, which is 1 for a language without any; else 0
 */
public record Headway(double progress, int bareBlocks) {
  public static final Headway NOWHERE = new Headway(0, 0);

  /** Writing one of two cases and nothing wrong is half of the work. */
  private static final double MOST_FOR_A_PART = 0.5;

  /** At one length, the errors of the answer and those of the best guess. */
  public record Errors(double own, double ofGuess) {}

  /** For a function. The list has one entry for each length. */
  public static Headway ofErrors(List<Errors> lengths) {
    return new Headway(inTheLongRun(lengths, Headway::errorsAvoided), 0);
  }

  /**
   * For a language, from the census of each length. Rejecting a word counts only if the word has
   * the language's bare shape, since it takes no understanding to reject the others.
   *
   * @param ofShape the census of a shape, in the reference's place, against the answer
   */
  public static Headway ofLanguage(
      List<Census> lengths, Optional<BareShape> shape, Function<Dfa, List<Census>> ofShape) {
    Optional<List<Census>> narrowed =
        shape.flatMap(bare -> within(ofShape.apply(bare.dfa()), lengths));
    List<Census> counted = narrowed.orElse(lengths);
    List<Census> later = laterHalf(counted);
    boolean bare =
        later.stream().allMatch(census -> census.missing() + census.inNeither() == 0)
            && later.stream().anyMatch(census -> census.extra() > 0);
    int blocks = narrowed.isPresent() ? shape.orElseThrow().blocks() : 1;
    return new Headway(inTheLongRun(counted, Headway::wordsToldApart), bare ? blocks : 0);
  }

  /** The way travelled from another answer that takes no understanding. */
  public Headway beyond(Headway guess) {
    return new Headway(
        progress <= guess.progress ? 0 : (progress - guess.progress) / (1 - guess.progress),
        bareBlocks);
  }

  /** Empty if the shape does not hold the language, or if it is the whole language. */
  private static Optional<List<Census>> within(List<Census> ofShape, List<Census> lengths) {
    List<Census> narrowed = new ArrayList<>();
    boolean isWider = false;
    for (int length = 0; length < Math.min(lengths.size(), ofShape.size()); length++) {
      Census all = lengths.get(length);
      Census shaped = ofShape.get(length);
      double others = less(shaped.missing() + shaped.inBoth(), all.missing() + all.inBoth());
      if (others < 0) {
        return Optional.empty();
      }
      isWider |= others > 0;
      narrowed.add(
          new Census(
              all.missing(),
              all.extra(),
              all.inBoth(),
              Math.max(0, less(shaped.missing(), all.missing()))));
    }
    return isWider ? Optional.of(narrowed) : Optional.empty();
  }

  /** Two sums of the same shares may differ by rounding. */
  private static double less(double whole, double part) {
    return Math.abs(whole - part) <= 1e-9 * whole ? 0 : whole - part;
  }

  /** Being right on short words alone is what a list achieves. */
  private static <T> double inTheLongRun(List<T> lengths, ToDoubleFunction<List<T>> progress) {
    return lengths.isEmpty()
        ? 0
        : Math.max(
            0,
            Math.min(progress.applyAsDouble(lengths), progress.applyAsDouble(laterHalf(lengths))));
  }

  private static <T> List<T> laterHalf(List<T> lengths) {
    return lengths.subList(lengths.size() / 2, lengths.size());
  }

  private static double errorsAvoided(List<Errors> lengths) {
    double own = lengths.stream().mapToDouble(Errors::own).sum();
    return own == 0 ? 1 : 1 - own / lengths.stream().mapToDouble(Errors::ofGuess).sum();
  }

  /**
   * The mean agreement over the lengths at which something is at stake. Where a length has members
   * alone, or none, the choice lies between lengths, and the rarer sort of them is at stake.
   */
  private static double wordsToldApart(List<Census> lengths) {
    double lost = 0;
    int atStake = 0;
    int allIn = 0;
    int allOut = 0;
    for (Census census : lengths) {
      boolean members = census.inBoth() + census.missing() > 0;
      boolean others = census.inNeither() + census.extra() > 0;
      boolean wrong = census.missing() + census.extra() > 0;
      lost += wrong ? 1 - agreement(census) : 0;
      atStake += (wrong || (members && others)) ? 1 : 0;
      allIn += (members && !others) ? 1 : 0;
      allOut += members ? 0 : 1;
    }
    return lost == 0 ? 1 : 1 - lost / Math.max(atStake, Math.min(allIn, allOut));
  }

  /**
   * The correlation of Matthews (1975), which is 0 for a constant or a random choice however thin
   * or thick the language is. An answer that lets in no wrong word gets at least the share that it
   * has.
   */
  private static double agreement(Census census) {
    double found = share(census.inBoth(), census.missing());
    double informed = found + share(census.inNeither(), census.extra()) - 1;
    double marked =
        share(census.inBoth(), census.extra()) + share(census.inNeither(), census.missing()) - 1;
    double correlation = informed > 0 && marked > 0 ? Math.sqrt(informed * marked) : 0;
    return census.extra() == 0
        ? Math.max(correlation, Math.min(MOST_FOR_A_PART, found))
        : correlation;
  }

  private static double share(double right, double wrong) {
    return right == 0 ? 0 : right / (right + wrong);
  }
}
