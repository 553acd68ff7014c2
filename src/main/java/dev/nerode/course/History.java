package dev.nerode.course;

import dev.nerode.account.User;
import dev.nerode.course.internal.Excerpts;
import dev.nerode.exercise.FeedbackLevel;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.Verdict;
import dev.nerode.store.Input;
import dev.nerode.store.Refusal;
import dev.nerode.store.Sql;
import dev.nerode.store.internal.LongTexts;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Past attempts. Their owner is told what the feedback level allows, and the course's staff
 * everything. An answer may be megabytes long, so lists are of {@link Line}s.
 */
@Singleton
public final class History {
  public static final int PAGE = 200;

  private static final String COLUMNS = "s.id, %s, s.received_at, s.reviewed_score, s.comment, %s";
  private static final String WHOLE = COLUMNS.formatted("s.answer", StoredResult.COLUMNS);
  private static final String BRIEF = COLUMNS.formatted(Excerpts.ANSWER, Excerpts.RESULT);

  /**
   * An attempt in a list, with none of its texts but the staff's comment.
   *
   * @param number its place among all of the problem's, from 1
   * @param result only the verdict, the score, and whether it awaits a move
   * @param bytes what its answer and its remarks take
   */
  public record Line(
      long id,
      int number,
      Instant receivedAt,
      boolean late,
      Result result,
      String comment,
      long bytes) {}

  /**
   * One attempt, as a page shows it.
   *
   * @param cut its answer is too long, and only the start is here
   */
  public record Opened(long problemId, int number, Attempt attempt, boolean cut) {}

  private record Listed(
      long id,
      int number,
      Instant receivedAt,
      Verdict verdict,
      double score,
      boolean awaitsMove,
      String comment,
      long bytes) {}

  private record Place(long problemId, int number, long answerBytes) {}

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
  private final LongTexts longTexts;

  History(Sql sql, Catalog catalog, Access access, LongTexts longTexts) {
    this.longTexts = longTexts;
    this.sql = sql;
    this.catalog = catalog;
    this.access = access;
  }

  /** A page of a problem's attempts, newest first; the first page is 1. */
  public List<Line> lines(User user, long problemId, int page) {
    Terms terms = seat(user, problemId).terms();
    return sql
        .list(
            Listed.class,
            """
            select s.id, s.number, s.received_at, g.verdict, g.score, ? = any (g.codes), s.comment, s.bytes + octet_length(g.remarks)
            from (select id, row_number() over (order by id) as number, received_at, comment, octet_length(answer) as bytes
              from submission where problem_id = ? order by id desc limit ? offset ?) s
            join grading g on g.submission_id = s.id and g.current order by s.id desc""",
            Code.YOUR_TURN.spelling(),
            problemId,
            PAGE,
            Input.offset(page, PAGE))
        .stream()
        .map(row -> line(row, terms))
        .toList();
  }

  /** The same page with every text, all in memory at once. */
  public List<Attempt> of(User user, long problemId, int page) {
    return whole(user, problemId, lines(user, problemId, page));
  }

  /** These attempts with every text, newest first. */
  public List<Attempt> whole(User user, long problemId, List<Line> lines) {
    Seat seat = seat(user, problemId);
    return attempts(
        seat,
        levelFor(user, seat),
        WHOLE,
        "s.problem_id = ? and s.id = any (?) order by s.id desc",
        problemId,
        lines.stream().map(Line::id).toArray(Long[]::new));
  }

  public Opened open(User user, long submissionId) {
    Place place = place(submissionId);
    Seat seat = seat(user, place.problemId());
    Attempt start =
        attempts(seat, levelFor(user, seat), BRIEF, "s.id = ?", submissionId).stream()
            .findFirst()
            .orElseThrow(Refusal::notFound);
    Attempt shown =
        new Attempt(
            start.id(),
            Excerpts.of(start.answer()),
            start.receivedAt(),
            start.late(),
            start.notation(),
            start.result(),
            start.reviewedScore(),
            start.comment());
    return new Opened(place.problemId(), place.number(), shown, Excerpts.isCut(start.answer()));
  }

  /** Works on the whole of an answer, once there is room for it. */
  public <T> T withAnswer(User user, long submissionId, Function<String, T> work) {
    Place place = place(submissionId);
    seat(user, place.problemId());
    return longTexts.with(
        place.answerBytes(),
        () ->
            work.apply(
                sql.first(String.class, "select answer from submission where id = ?", submissionId)
                    .orElseThrow(Refusal::notFound)));
  }

  Optional<Attempt> withKey(Seat seat, String key) {
    return attempts(
            seat,
            levelForOwner(seat),
            WHOLE,
            "s.problem_id = ? and s.idempotency_key = ?",
            seat.problemId(),
            key)
        .stream()
        .findFirst();
  }

  Optional<Attempt> withId(Seat seat, long id) {
    return attempts(seat, levelForOwner(seat), WHOLE, "s.id = ?", id).stream().findFirst();
  }

  private Place place(long submissionId) {
    return sql.first(
            Place.class,
            """
            select problem_id, (select count(*) from submission where problem_id = s.problem_id and id <= s.id),
              octet_length(answer)
            from submission s where id = ?""",
            submissionId)
        .orElseThrow(Refusal::notFound);
  }

  private Seat seat(User user, long problemId) {
    return sql.first(Seat.class, Seat.QUERY + "p.id = ?", problemId)
        .filter(
            seat ->
                seat.accountId() == user.id()
                    ? seat.isVisible()
                    : access
                        .role(user, seat.courseId())
                        .orElse(Role.STUDENT)
                        .includes(Role.ASSISTANT))
        .orElseThrow(Refusal::notFound);
  }

  private static Line line(Listed row, Terms terms) {
    Result bare =
        new Result(
            row.verdict(),
            row.score(),
            OptionalInt.empty(),
            List.of(),
            row.awaitsMove() ? List.of(Code.YOUR_TURN.saying(Text.NONE)) : List.of(),
            List.of(),
            List.of(),
            Optional.empty());
    return new Line(
        row.id(),
        row.number(),
        row.receivedAt(),
        terms.isLate(row.receivedAt()),
        bare,
        row.comment(),
        row.bytes());
  }

  private FeedbackLevel levelFor(User user, Seat seat) {
    return seat.accountId() == user.id() ? levelForOwner(seat) : FeedbackLevel.HINTS;
  }

  private FeedbackLevel levelForOwner(Seat seat) {
    return seat.feedbackLevel(catalog.variant(seat.variant()));
  }

  private List<Attempt> attempts(
      Seat seat, FeedbackLevel level, String columns, String condition, Object... values) {
    String query =
        "select "
            + columns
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
