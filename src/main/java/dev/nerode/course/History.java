package dev.nerode.course;

import dev.nerode.account.User;
import dev.nerode.exercise.FeedbackLevel;
import dev.nerode.store.Input;
import dev.nerode.store.Refusal;
import dev.nerode.store.Sql;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Past attempts. */
@Singleton
public final class History {
  public static final int PAGE = 200;

  private record Stored(
      long id,
      String answer,
      Instant receivedAt,
      @Nullable Double reviewedScore,
      String comment,
      StoredResult result) {}

  private final Sql sql;
  private final Catalog catalog;
  private final Access access;

  History(Sql sql, Catalog catalog, Access access) {
    this.sql = sql;
    this.catalog = catalog;
    this.access = access;
  }

  /**
   * A page of a problem's attempts, newest first; the first page is 1. Its owner is told what the
   * feedback level allows, and the course's staff everything.
   */
  public List<Attempt> of(User user, long problemId, int page) {
    Seat seat =
        sql.first(Seat.class, Seat.QUERY + "p.id = ?", problemId).orElseThrow(Refusal::notFound);
    boolean own = seat.accountId() == user.id();
    boolean allowed =
        own
            ? seat.isVisible()
            : access.role(user, seat.courseId()).orElse(Role.STUDENT).includes(Role.ASSISTANT);
    if (!allowed) {
      throw Refusal.notFound();
    }
    return attempts(
        seat,
        own ? levelForOwner(seat) : FeedbackLevel.HINTS,
        "s.problem_id = ? order by s.id desc limit ? offset ?",
        problemId,
        PAGE,
        Input.offset(page, PAGE));
  }

  Optional<Attempt> withKey(Seat seat, String key) {
    return attempts(
            seat,
            levelForOwner(seat),
            "s.problem_id = ? and s.idempotency_key = ?",
            seat.problemId(),
            key)
        .stream()
        .findFirst();
  }

  private FeedbackLevel levelForOwner(Seat seat) {
    return seat.feedbackLevel(catalog.variant(seat.variant()));
  }

  private List<Attempt> attempts(
      Seat seat, FeedbackLevel level, String condition, Object... values) {
    String query =
        "select s.id, s.answer, s.received_at, s.reviewed_score, s.comment, "
            + StoredResult.COLUMNS
            + " from submission s join grading g on g.submission_id = s.id and g.current where ";
    return sql.list(Stored.class, query + condition, values).stream()
        .map(
            row ->
                new Attempt(
                    row.id(),
                    row.answer(),
                    row.receivedAt(),
                    seat.terms().isLate(row.receivedAt()),
                    seat.notation(),
                    row.result().result().at(level),
                    row.reviewedScore(),
                    row.comment()))
        .toList();
  }
}
