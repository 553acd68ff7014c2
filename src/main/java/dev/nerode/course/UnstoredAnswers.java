package dev.nerode.course;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The arrivals that this server knows of and the database does not: answers under way, and answers
 * that were turned away. Anyone can add to them while the database is away, so they are bounded.
 */
final class UnstoredAnswers {
  static final int MOST_FROM_ONE = 50;
  private static final int MOST_IN_ALL = 30_000;

  private final Map<Long, List<Receipt>> byProblem = new HashMap<>();
  private final Set<Receipt> turnedAway = new LinkedHashSet<>();
  private int size;

  /** The answer's first arrival that is still held, which may be this one. */
  synchronized Receipt note(long problemId, String digest, Instant arrived, Receipt.Sender sender) {
    List<Receipt> theirs =
        of(problemId).stream().filter(held -> held.sender().isSameAs(sender)).toList();
    for (Receipt held : theirs) {
      if (held.answerDigest().equals(digest)) {
        return held;
      }
    }
    Instant lately = arrived.minus(Precedence.ONE_SITTING);
    int earlier = (int) theirs.stream().filter(held -> held.arrived().isAfter(lately)).count();
    Receipt noted = new Receipt(problemId, digest, arrived, sender, earlier);
    if (theirs.size() < MOST_FROM_ONE && size < MOST_IN_ALL) {
      byProblem.computeIfAbsent(problemId, unused -> new ArrayList<>()).add(noted);
      size++;
    }
    return noted;
  }

  synchronized void turnAway(Receipt arrival) {
    if (of(arrival.problemId()).contains(arrival)) {
      turnedAway.add(arrival);
    }
  }

  /** The oldest of those that were turned away. */
  synchronized List<Receipt> turnedAway(int most) {
    return turnedAway.stream().limit(most).toList();
  }

  synchronized List<Receipt> of(long problemId) {
    return List.copyOf(byProblem.getOrDefault(problemId, List.of()));
  }

  synchronized void forget(Receipt arrival) {
    turnedAway.remove(arrival);
    List<Receipt> held = byProblem.get(arrival.problemId());
    if (held != null && held.remove(arrival)) {
      size--;
      byProblem.remove(arrival.problemId(), List.of());
    }
  }
}
