package dev.nerode.course;

import dev.nerode.account.User;
import dev.nerode.course.Gradings.Graded;
import dev.nerode.course.internal.Posted;
import dev.nerode.course.internal.TurnedAway;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.notation.Limits;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.store.Input;
import dev.nerode.store.Refusal;
import dev.nerode.store.Secrets;
import dev.nerode.store.Sql;
import dev.nerode.store.internal.Seals;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Takes an answer the whole way: checks that it may be sent, grades it with no database connection
 * in hand, and stores it in one transaction. That transaction locks the student's grade, and checks
 * everything again unless it finds the student's standing untouched, so limits hold under parallel
 * requests and across servers.
 */
@Singleton
public final class Submissions {
  /** How much is kept of an answer that is too large to be read. */
  private static final int KEPT_OF_OVERSIZED = 2_000;

  /** Long answers to one problem share this much room. */
  private static final int ROOM_FOR_LONG_ANSWERS = 32_000_000;

  private static final int LONG_ANSWER = 50_000;

  /**
   * An answer on its way.
   *
   * @param arrived the time by which it counts
   * @param retried whether that is the time of an earlier try, which may have been stored since
   */
  private record Sent(
      User user,
      long problemId,
      String answer,
      int length,
      @Nullable String key,
      Instant arrived,
      boolean retried) {}

  private final Sql sql;
  private final Catalog catalog;
  private final Workers workers;
  private final Grades grades;
  private final Gradings gradings;
  private final History history;
  private final GradingMeters meters;
  private final FirstArrivals arrivals;
  private final Seals seals;

  Submissions(
      Sql sql,
      Catalog catalog,
      Workers workers,
      Grades grades,
      Gradings gradings,
      History history,
      GradingMeters meters,
      FirstArrivals arrivals,
      Seals seals) {
    this.sql = sql;
    this.catalog = catalog;
    this.workers = workers;
    this.grades = grades;
    this.gradings = gradings;
    this.history = history;
    this.meters = meters;
    this.arrivals = arrivals;
    this.seals = seals;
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
    try {
      return submit(
          new Posted(problemId, answer, idempotencyKey, null, arrived, "", Optional.of(user)),
          () -> user);
    } catch (TurnedAway e) {
      throw e.reason();
    }
  }

  /**
   * The same for a request. Whatever keeps the answer from being taken, other than a refusal that
   * is final, is thrown as {@link TurnedAway}, with a receipt.
   *
   * @param admit gives the sender, or refuses the request
   */
  public Attempt submit(Posted posted, Supplier<User> admit) {
    String whole = Input.storable(Input.required(posted.answer(), "answer"));
    String text = kept(whole);
    String key = Input.optionalLine(posted.key(), "idempotencyKey", 255);
    long problemId = posted.problemId();
    String digest = Secrets.digest(text);
    Instant arrived = posted.arrived().truncatedTo(ChronoUnit.MICROS);
    Receipt.Sender sender =
        new Receipt.Sender(
            Secrets.digest(posted.secret()),
            posted.user().map(User::id).orElse(Receipt.Sender.UNKNOWN));
    Optional<Receipt> shown =
        Optional.ofNullable(posted.receipt())
            .flatMap(given -> Receipt.open(seals, given, problemId, digest))
            .filter(FirstArrivals::isHonoured)
            .map(receipt -> receipt.sender().isSameAs(sender) ? receipt.from(sender) : receipt);
    Receipt noted = arrivals.note(problemId, digest, arrived, sender);
    try {
      User user = admit.get();
      Seat seat = Seat.own(sql, user, problemId);
      Optional<Instant> first = firstArrival(seat, digest, arrived, sender, shown);
      Attempt attempt =
          take(
              seat,
              new Sent(
                  user,
                  problemId,
                  text,
                  whole.length(),
                  key.isEmpty() ? null : key,
                  first.orElse(arrived),
                  first.isPresent()));
      arrivals.settled(noted);
      return attempt;
    } catch (RuntimeException failure) {
      if (failure instanceof Refusal refusal && refusal.retryAfterSeconds() == 0) {
        arrivals.settled(noted);
        throw refusal;
      }
      arrivals.turnedAway(noted);
      throw new TurnedAway(failure, shown.orElse(noted).sealed(seals));
    }
  }

  private Attempt take(Seat seat, Sent sent) {
    // A new, short answer that may be sent is the usual case. Storing it checks its key anyway.
    boolean usual =
        !sent.retried()
            && seat.obstacle(sent.arrived()).isEmpty()
            && sent.answer().length() <= LONG_ANSWER;
    Optional<Attempt> attempt = usual ? gradeAndStore(seat, sent) : Optional.empty();
    while (attempt.isEmpty()) {
      Seat now = Seat.own(sql, sent.user(), sent.problemId());
      attempt = settled(now, sent).or(() -> gradeAndStore(now, sent));
    }
    return attempt.get();
  }

  /** The earlier attempt that this repeats, if any. Otherwise, refuses what may not be sent. */
  private Optional<Attempt> settled(Seat seat, Sent sent) {
    Optional<Attempt> earlier =
        Optional.ofNullable(sent.key())
            .flatMap(key -> history.withKey(seat, key))
            .or(() -> storedRetry(seat, sent));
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

  /** An arrival is good for one attempt, under whatever keys it comes back. */
  private Optional<Attempt> storedRetry(Seat seat, Sent sent) {
    return sent.retried()
        ? arrivals
            .storedAs(seat.problemId(), Secrets.digest(sent.answer()), sent.arrived())
            .flatMap(id -> history.withId(seat, id))
        : Optional.empty();
  }

  /**
   * Empty if a regrade replaced the reference meanwhile, so that the answer must be graded again.
   */
  private Optional<Attempt> gradeAndStore(Seat before, Sent sent) {
    Variant variant = catalog.variant(before.variant());
    Result result = StoredResult.writtenOut(grade(before, variant, sent), before.notation());
    Graded graded =
        new Graded(
            sent.answer(),
            sent.arrived(),
            sent.key(),
            result,
            StoredResult.of(result, before.notation()));
    return storeIfUnchanged(before, graded)
        .map(id -> accepted(id, before, graded))
        .or(
            () ->
                QuarkusTransaction.requiringNew().call(() -> storeUnderLock(before, sent, graded)));
  }

  /** The short way, which needs a transaction of several statements only if the grade changes. */
  private Optional<Long> storeIfUnchanged(Seat seat, Graded graded) {
    if (seat.revision() == null || !graded.result().verdict().costsAttempt()) {
      return Optional.empty();
    }
    Standing after = standingAfter(seat, graded);
    if (Objects.equals(seat.standing().counted(), after.counted())) {
      return gradings.firstIfUnchanged(seat, graded, after);
    }
    return QuarkusTransaction.requiringNew()
        .call(
            () -> {
              Optional<Long> id = gradings.firstIfUnchanged(seat, graded, after);
              if (id.isPresent()) {
                grades.retotal(seat.assignmentId(), seat.accountId());
              }
              return id;
            });
  }

  private Optional<Attempt> storeUnderLock(Seat before, Sent sent, Graded graded) {
    grades.lock(before.assignmentId(), before.accountId());
    Seat seat = Seat.own(sql, sent.user(), sent.problemId());
    Optional<Attempt> earlier = settled(seat, sent);
    if (earlier.isPresent() || !seat.variant().equals(before.variant())) {
      return earlier;
    }
    long id = gradings.first(seat, graded);
    if (graded.result().verdict().costsAttempt()) {
      grades.advance(
          seat.assignmentId(),
          seat.accountId(),
          seat.itemId(),
          seat.standing(),
          standingAfter(seat, graded));
    }
    return Optional.of(accepted(id, seat, graded));
  }

  private static Standing standingAfter(Seat seat, Graded graded) {
    Result result = graded.result();
    return seat.standing()
        .with(result.verdict(), result.score(), null, graded.arrived(), seat.terms());
  }

  private Attempt accepted(long id, Seat seat, Graded graded) {
    meters.stored(graded.result().verdict());
    return new Attempt(
        id,
        graded.text(),
        graded.arrived(),
        seat.terms().isLate(graded.arrived()),
        seat.notation(),
        graded.result().at(seat.feedbackLevel(catalog.variant(seat.variant()))),
        null,
        "");
  }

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
      throw overload;
    }
  }

  /** When an earlier try arrived, if that is the time by which the answer counts. */
  private Optional<Instant> firstArrival(
      Seat seat, String digest, Instant arrived, Receipt.Sender sender, Optional<Receipt> shown) {
    if (!seat.terms().isLate(arrived)) {
      return shown.filter(receipt -> receipt.sender().isSameAs(sender)).map(Receipt::arrived);
    }
    return arrivals
        .of(seat, digest, arrived, shown)
        .or(
            () ->
                shown
                    .map(Receipt::arrived)
                    .filter(time -> arrivals.storedAs(seat.problemId(), digest, time).isPresent()));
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
