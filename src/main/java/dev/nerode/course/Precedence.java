package dev.nerode.course;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides which of a student's turned-away answers keep their time. They stand in a fixed order, as
 * if the server had taken each when it came, so that nothing is gained by collecting receipts for
 * many answers and choosing among them later.
 */
final class Precedence {
  /** An answer from longer before the last one was given up, and goes to the back. */
  static final Duration ONE_SITTING = Duration.ofMinutes(15);

  /**
   * An answer that was turned away.
   *
   * @param earlier if only its receipt tells of it, how many others that says came before
   * @param stored whether it has been sent again and stored
   */
  record Arrival(String digest, Instant at, @Nullable Integer earlier, boolean stored) {}

  private final List<Arrival> arrivals;
  private final Comparator<Arrival> order;

  /**
   * From what happened up to the deadline in question, so that nothing later can change the order.
   *
   * @param taken when answers arrived that were stored at once. What came before them was given up.
   */
  Precedence(List<Arrival> arrivals, List<Instant> taken) {
    Instant sitting =
        Stream.concat(taken.stream(), arrivals.stream().map(one -> one.at().minus(ONE_SITTING)))
            .max(Comparator.naturalOrder())
            .orElse(Instant.MIN);
    this.arrivals = arrivals;
    this.order =
        Comparator.<Arrival, Boolean>comparing(one -> one.at().isBefore(sitting))
            .thenComparing(Arrival::at)
            .thenComparing(Arrival::digest);
  }

  /** Whether it may count now: those ahead of it must leave it an attempt. */
  boolean admits(Arrival arrival, Terms terms, int attemptsUsed, boolean solutionSeen) {
    long ahead =
        arrivals.stream().filter(one -> !one.stored() && order.compare(one, arrival) < 0).count();
    if (solutionSeen) {
      // There must be no choice left at all, and a receipt alone cannot show that.
      return ahead == 0 && arrival.earlier() == null;
    }
    return terms.allowsAnother(attemptsUsed + (int) ahead + unknownBefore(arrival));
  }

  private int unknownBefore(Arrival arrival) {
    Instant lately = arrival.at().minus(ONE_SITTING);
    long known =
        arrivals.stream()
            .filter(one -> one.at().isAfter(lately) && one.at().isBefore(arrival.at()))
            .count();
    return (int) Math.max(0, Objects.requireNonNullElse(arrival.earlier(), 0) - known);
  }
}
