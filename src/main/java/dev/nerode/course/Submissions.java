package dev.nerode.course;

import dev.nerode.account.User;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.notation.Limits;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.store.Input;
import dev.nerode.store.Refusal;
import dev.nerode.store.Secrets;
import dev.nerode.store.Sql;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Takes an answer the whole way: checks that it may be sent, grades it with no database connection
 * in hand, and stores it in one transaction. That transaction locks the student's grade and checks
 * everything again, so limits hold under parallel requests and across servers.
 */
@Singleton
public final class Submissions {
  /** How much is kept of an answer that is too large to be read. */
  private static final int KEPT_OF_OVERSIZED = 2_000;

  /**
   * Long answers to one problem share this much room, so that its history always fits in memory.
   */
  private static final int ROOM_FOR_LONG_ANSWERS = 32_000_000;

  private static final int LONG_ANSWER = 50_000;

  private record Sent(
      User user,
      long problemId,
      String answer,
      int length,
      @Nullable String key,
      Instant arrived) {}

  private final Sql sql;
  private final Catalog catalog;
  private final Workers workers;
  private final Grades grades;
  private final Gradings gradings;
  private final History history;
  private final GradingMeters meters;

  Submissions(
      Sql sql,
      Catalog catalog,
      Workers workers,
      Grades grades,
      Gradings gradings,
      History history,
      GradingMeters meters) {
    this.sql = sql;
    this.catalog = catalog;
    this.workers = workers;
    this.grades = grades;
    this.gradings = gradings;
    this.history = history;
    this.meters = meters;
  }

  /**
   * Returns once the attempt is committed. Call it outside any transaction.
   *
   * @param idempotencyKey a request that is repeated with the same key counts once
   * @param arrived decides lateness
   */
  public Attempt submit(
      User user,
      long problemId,
      @Nullable String answer,
      @Nullable String idempotencyKey,
      Instant arrived) {
    Seat seat = Seat.own(sql, user, problemId);
    String whole = Input.storable(Input.required(answer, "answer"));
    String text = kept(whole);
    String key = Input.optionalLine(idempotencyKey, "idempotencyKey", 255);
    Sent sent =
        new Sent(
            user,
            problemId,
            text,
            whole.length(),
            key.isEmpty() ? null : key,
            firstArrival(seat, text, arrived));
    while (true) {
      Optional<Attempt> attempt = settled(seat, sent);
      if (attempt.isEmpty()) {
        attempt = gradeAndStore(seat, sent);
      }
      if (attempt.isPresent()) {
        return attempt.get();
      }
      seat = Seat.own(sql, user, problemId);
    }
  }

  /** The earlier attempt that this repeats, if any. Otherwise, refuses what may not be sent. */
  private Optional<Attempt> settled(Seat seat, Sent sent) {
    Optional<Attempt> earlier =
        Optional.ofNullable(sent.key()).flatMap(key -> history.withKey(seat, key));
    if (earlier.isEmpty()) {
      Optional<Refusal> obstacle = seat.obstacle(sent.arrived());
      if (obstacle.isPresent()) {
        throw obstacle.get();
      }
      requireRoom(sent);
    } else if (!earlier.get().answer().equals(sent.answer())) {
      throw Refusal.conflict("course.key-reused");
    }
    return earlier;
  }

  /**
   * Empty if a regrade replaced the reference meanwhile, so that the answer must be graded again.
   */
  private Optional<Attempt> gradeAndStore(Seat before, Sent sent) {
    Variant variant = catalog.variant(before.variant());
    Result result = grade(before, variant, sent);
    StoredResult stored = StoredResult.of(result, before.notation());
    return QuarkusTransaction.requiringNew()
        .call(
            () -> {
              grades.lock(before.assignmentId(), before.accountId());
              Seat seat = Seat.own(sql, sent.user(), sent.problemId());
              Optional<Attempt> earlier = settled(seat, sent);
              if (earlier.isPresent() || !seat.variant().equals(before.variant())) {
                return earlier;
              }
              long id =
                  gradings.first(seat, sent.answer(), sent.arrived(), sent.key(), result, stored);
              meters.stored(result.verdict());
              if (result.verdict().costsAttempt()) {
                Standing after =
                    seat.standing()
                        .with(result.verdict(), result.score(), null, sent.arrived(), seat.terms());
                grades.advance(
                    seat.assignmentId(), seat.accountId(), seat.itemId(), seat.standing(), after);
              }
              return Optional.of(
                  new Attempt(
                      id,
                      sent.answer(),
                      sent.arrived(),
                      seat.terms().isLate(sent.arrived()),
                      seat.notation(),
                      result.at(seat.feedbackLevel(variant)),
                      null,
                      ""));
            });
  }

  /** An answer that is turned away for lack of room keeps its time of arrival for the retry. */
  private Result grade(Seat seat, Variant variant, Sent sent) {
    try {
      Limits.BYTES.check(sent.length());
      return workers.run(
          seat.accountId(),
          budget -> meters.time(variant.kind(), () -> variant.grade(sent.answer(), budget)));
    } catch (UnreadableInput tooLarge) {
      return Result.invalid(tooLarge.feedback());
    } catch (Refusal overload) {
      meters.turnedAway();
      if (seat.terms().due() != null) {
        sql.update(
            "insert into arrival values (?, ?, ?) on conflict do nothing",
            seat.problemId(),
            Secrets.digest(sent.answer()),
            sent.arrived());
      }
      throw overload;
    }
  }

  private Instant firstArrival(Seat seat, String answer, Instant arrived) {
    Instant stored = arrived.truncatedTo(ChronoUnit.MICROS);
    if (!seat.terms().isLate(arrived)) {
      return stored;
    }
    return sql.first(
            Instant.class,
            "select arrived_at from arrival where problem_id = ? and answer_digest = ?",
            seat.problemId(),
            Secrets.digest(answer))
        .orElse(stored);
  }

  private static String kept(String answer) {
    return answer.length() > Limits.BYTES.most()
        ? "[…]\n" + answer.substring(0, KEPT_OF_OVERSIZED).replaceFirst("\\p{Cs}$", "") + "\n[…]"
        : answer;
  }

  private void requireRoom(Sent sent) {
    if (sent.answer().length() > LONG_ANSWER
        && sql.exists(
            "select from submission where problem_id = ? having sum(octet_length(answer)) > ?",
            sent.problemId(),
            ROOM_FOR_LONG_ANSWERS)) {
      throw Refusal.conflict("course.no-room", LONG_ANSWER);
    }
  }
}
