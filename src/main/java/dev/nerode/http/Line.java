package dev.nerode.http;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Lets a few requests in at a time, earliest first. One that waits holds no thread.
 *
 * <p>A place is only lent. A request that is still at work when the loan ends goes on, but its
 * place passes to the next, so the line moves whatever those inside are waiting for.
 */
final class Line {
  /** How a wait ends. */
  enum Outcome {
    ADMITTED,
    WAITED_IN_VAIN,
    NO_ROOM
  }

  /** One request, waiting or inside. */
  final class Ticket {
    private final long number = issued++;
    private final Instant since;
    private final Consumer<Outcome> then;
    private Instant until;

    private Ticket(Instant since, Instant until, Consumer<Outcome> then) {
      this.since = since;
      this.until = until;
      this.then = then;
    }

    /** Gives up its place, inside or in the line. It may be called again. */
    void leave() {
      synchronized (Line.this) {
        waiting.remove(this);
        inside.remove(this);
        admit();
      }
    }
  }

  private final int places;
  private final int longest;
  private final Duration loan;
  private final Supplier<Instant> clock;
  private final Set<Ticket> inside = new HashSet<>();
  private final NavigableSet<Ticket> waiting =
      new TreeSet<>(
          Comparator.<Ticket, Instant>comparing(ticket -> ticket.since)
              .thenComparingLong(ticket -> ticket.number));
  private long issued;

  Line(int places, int longest, Duration loan, Supplier<Instant> clock) {
    this.places = places;
    this.longest = longest;
    this.loan = loan;
    this.clock = clock;
  }

  /**
   * Takes a place in the line.
   *
   * @param since when its sender began to wait, perhaps in an earlier request
   * @param then is told once how the wait ended, under the line's lock, so it must only hand on
   */
  synchronized Ticket join(Instant since, Duration patience, Consumer<Outcome> then) {
    Ticket ticket = new Ticket(since, clock.get().plus(patience), then);
    if (waiting.size() < longest) {
      waiting.add(ticket);
      admit();
    } else {
      then.accept(Outcome.NO_ROOM);
    }
    return ticket;
  }

  /** Ends the loans and the waits that have run out. */
  synchronized void sweep() {
    Instant now = clock.get();
    inside.removeIf(ticket -> ticket.until.isBefore(now));
    admit();
    for (Ticket ticket : waiting.stream().filter(one -> one.until.isBefore(now)).toList()) {
      waiting.remove(ticket);
      ticket.then.accept(Outcome.WAITED_IN_VAIN);
    }
  }

  synchronized int length() {
    return waiting.size();
  }

  private void admit() {
    while (inside.size() < places && !waiting.isEmpty()) {
      Ticket next = waiting.first();
      waiting.remove(next);
      next.until = clock.get().plus(loan);
      inside.add(next);
      next.then.accept(Outcome.ADMITTED);
    }
  }
}
