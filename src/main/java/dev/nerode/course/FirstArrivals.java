package dev.nerode.course;

import dev.nerode.store.Refusal;
import dev.nerode.store.Sql;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.persistence.PersistenceException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the time at which an answer first reached a server that could not take it, for the retry.
 * The sender is given a {@link Receipt}, which outlives the server. The server also remembers, and
 * tells the database as soon as it can, for a retry that brings no receipt.
 */
@Singleton
final class FirstArrivals {
  private static final Logger LOG = Logger.getLogger(FirstArrivals.class);
  private static final Duration HONOURED_FOR = Duration.ofDays(7);
  private static final int BATCH = 500;

  /** Submissions {@code s} that hold the answer of the arrival {@code %1$s}, stored after it. */
  private static final String STORED =
      """
      from submission s where s.problem_id = %1$s.problem_id
        and greatest(s.received_at, (select min(graded_at) from grading where submission_id = s.id)) >= %1$s.arrived_at
        and encode(sha256(convert_to(s.answer, 'UTF8')), 'hex') = %1$s.answer_digest""";

  /** Only what the problem's owner sent is written, and of each answer the first arrival. */
  private static final String WRITE =
      """
      insert into arrival as old (problem_id, answer_digest, arrived_at, earlier)
      select distinct on (1, 2) problem_id, answer_digest, arrived_at, case when ? then earlier end
      from unnest(?, ?, ?::timestamptz[], ?, ?, ?)
        as new (problem_id, answer_digest, arrived_at, credential, account_id, earlier)
      join problem p on p.id = problem_id
      where (p.account_id = new.account_id or exists (
          select from credential c where c.digest = new.credential and c.account_id = p.account_id
            and c.purpose in ('SESSION', 'TOKEN') and c.expires_at > arrived_at))
        and not exists (select %s)
      order by 1, 2, 3
      on conflict (problem_id, answer_digest) do update
      set arrived_at = excluded.arrived_at, earlier = excluded.earlier
      where excluded.arrived_at < old.arrived_at
        or excluded.arrived_at = old.arrived_at and excluded.earlier is null
        or old.arrived_at < ? or exists (select %s)"""
          .formatted(STORED.formatted("new"), STORED.formatted("old"));

  /** With the attempts of the same moment, since another retry may be storing its answer. */
  private record Row(Precedence.Arrival arrival, int attemptsUsed, boolean solutionSeen) {}

  private final Sql sql;
  private final UnstoredAnswers unstored = new UnstoredAnswers();
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

  FirstArrivals(Sql sql) {
    this.sql = sql;
  }

  /** Notes an answer that is under way. Follow it with {@link #settled} or {@link #turnedAway}. */
  Receipt note(long problemId, String digest, Instant arrived, Receipt.Sender sender) {
    return unstored.note(problemId, digest, arrived, sender);
  }

  void settled(Receipt noted) {
    unstored.forget(noted);
  }

  void turnedAway(Receipt noted) {
    unstored.turnAway(noted);
  }

  /**
   * The earlier time by which an answer that has come late counts, if it has one.
   *
   * @param shown a receipt that came with it
   */
  Optional<Instant> of(Seat seat, String digest, Instant arrived, Optional<Receipt> shown) {
    write(
        unstored.of(seat.problemId()).stream()
            .filter(held -> held.arrived().isBefore(arrived))
            .toList(),
        false);
    write(shown.stream().toList(), true);
    List<Row> rows = rows(seat.problemId());
    Row own =
        rows.stream().filter(row -> row.arrival().digest().equals(digest)).findFirst().orElse(null);
    Terms terms = seat.terms();
    if (own == null || own.arrival().stored() || terms.isClosed(own.arrival().at())) {
      return Optional.empty();
    }
    Precedence.Arrival arrival = own.arrival();
    if (precedence(seat, rows, terms.isLate(arrival.at()) ? terms.closes() : terms.due())
        .admits(arrival, terms, own.attemptsUsed(), own.solutionSeen())) {
      return Optional.of(arrival.at());
    }
    if (terms.isClosed(arrived) && terms.allowsAnother(own.attemptsUsed())) {
      throw Refusal.conflict("course.out-of-turn");
    }
    return Optional.empty();
  }

  /** The submission that an answer which arrived then has become. */
  Optional<Long> storedAs(long problemId, String digest, Instant arrived) {
    return sql.first(
        Long.class,
        """
        select stored.id
        from (values (?::bigint, ?::text, ?::timestamptz)) a (problem_id, answer_digest, arrived_at),
          lateral (select s.id %s order by s.id limit 1) stored"""
            .formatted(STORED.formatted("a")),
        problemId,
        digest,
        arrived);
  }

  static boolean isHonoured(Receipt receipt) {
    return receipt.arrived().isAfter(oldestHonoured());
  }

  void start(@Observes StartupEvent event) {
    var unused = timer.scheduleWithFixedDelay(this::tellDatabase, 250, 250, TimeUnit.MILLISECONDS);
  }

  void stop(@Observes ShutdownEvent event) {
    timer.shutdownNow();
    tellDatabase();
  }

  private void tellDatabase() {
    try {
      for (List<Receipt> batch = unstored.turnedAway(BATCH);
          !batch.isEmpty();
          batch = unstored.turnedAway(BATCH)) {
        write(batch, false);
        batch.forEach(unstored::forget);
      }
    } catch (PersistenceException databaseAway) {
      LOG.debug("The arrivals are kept for the next try", databaseAway);
    }
  }

  private void write(List<Receipt> arrivals, boolean byReceiptAlone) {
    if (!arrivals.isEmpty()) {
      sql.update(
          WRITE,
          byReceiptAlone,
          arrivals.stream().mapToLong(Receipt::problemId).toArray(),
          arrivals.stream().map(Receipt::answerDigest).toArray(String[]::new),
          arrivals.stream().map(one -> one.arrived().toString()).toArray(String[]::new),
          arrivals.stream().map(one -> one.sender().credential()).toArray(String[]::new),
          arrivals.stream().mapToLong(one -> one.sender().accountId()).toArray(),
          arrivals.stream().mapToInt(Receipt::earlier).toArray(),
          oldestHonoured());
    }
  }

  private List<Row> rows(long problemId) {
    return sql.list(
        Row.class,
        """
        select a.answer_digest, a.arrived_at, a.earlier, exists (select %s),
          coalesce(t.attempts, 0), p.solution_seen
        from arrival a join problem p on p.id = a.problem_id
        left join standing t on t.account_id = p.account_id and t.item_id = p.item_id
        where a.problem_id = ? and a.arrived_at > ?"""
            .formatted(STORED.formatted("a")),
        problemId,
        oldestHonoured());
  }

  private Precedence precedence(Seat seat, List<Row> rows, @Nullable Instant deadline) {
    Instant until = Objects.requireNonNull(deadline);
    List<Precedence.Arrival> arrivals =
        rows.stream().map(Row::arrival).filter(one -> !one.at().isAfter(until)).toList();
    return new Precedence(
        arrivals,
        sql.list(
            Instant.class,
            """
            select received_at from submission s where problem_id = ? and received_at <= ?
              and not exists (select from arrival a
                where a.problem_id = s.problem_id and a.arrived_at = s.received_at)
            order by 1 desc limit 1""",
            seat.problemId(),
            until));
  }

  private static Instant oldestHonoured() {
    return Instant.now().minus(HONOURED_FOR);
  }
}
