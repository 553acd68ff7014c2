package dev.nerode.course;

import dev.nerode.account.User;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.store.Refusal;
import dev.nerode.store.Sql;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A member's own assignments and problems. Call it outside any transaction. */
@Singleton
public final class Problems {
  private static final int MOST_DRAWS = 50;

  private static final String ASSIGNMENTS =
      "select a.id, a.title, c.id, c.name, c.empty_word, c.union_sign, t.role, "
          + Terms.COLUMNS
          + """
          , g.points, a.max_points, progress.solved, progress.required
          from terms t
          join assignment a on a.id = t.assignment_id
          join course c on c.id = a.course_id
          left join grade g on g.assignment_id = a.id and g.account_id = t.account_id,
          lateral (
            select sum(least(solved, required)) as solved, sum(required) as required from (
              select count(*) filter (where s.solved or s.override = 1) as solved,
                coalesce(o.choose, count(*)) as required
              from item i
              left join pool o on o.id = i.pool_id
              left join standing s on s.account_id = t.account_id and s.item_id = i.id
              where i.assignment_id = a.id group by o.id) parts) progress
          where t.account_id = ? and t.active
            and (t.role <> 'STUDENT' or a.published and (t.opens is null or t.opens <= ?))
          """;

  private final Sql sql;
  private final Catalog catalog;
  private final Dealer dealer;
  private final Access access;
  private final Workers workers;

  Problems(Sql sql, Catalog catalog, Dealer dealer, Access access, Workers workers) {
    this.workers = workers;
    this.sql = sql;
    this.catalog = catalog;
    this.dealer = dealer;
    this.access = access;
  }

  /** The published assignments that have opened, in all the user's courses, by due time. */
  public List<AssignmentView> agenda(User user) {
    return sql.list(
        AssignmentView.class,
        ASSIGNMENTS + "and a.published order by t.due nulls last, a.id",
        user.id(),
        Instant.now());
  }

  public AssignmentView assignment(User user, long assignmentId) {
    return sql.first(
            AssignmentView.class,
            ASSIGNMENTS + "and a.id = ?",
            user.id(),
            Instant.now(),
            assignmentId)
        .orElseThrow(Refusal::notFound);
  }

  /** The user's problems in an assignment. They are made on the first call. */
  public List<ProblemView> of(User user, long assignmentId) {
    assignment(user, assignmentId);
    dealer.deal(assignmentId, user.id());
    return views(
        "a.id = ? and p.account_id = ? and p.current order by i.position", assignmentId, user.id());
  }

  /** For staff: every problem that a member has had in an assignment, replaced ones too. */
  public List<ProblemView> ofStudent(User staff, long assignmentId, long accountId) {
    access.assignment(staff, assignmentId, Role.ASSISTANT);
    return views(
        "a.id = ? and p.account_id = ? order by i.position, p.id desc", assignmentId, accountId);
  }

  public ProblemView get(User user, long problemId) {
    return view(Seat.own(sql, user, problemId));
  }

  /**
   * The solution of one of the user's problems, if they may see it by now.
   *
   * @param form {@link Variant#solution} or {@link Variant#explain}
   */
  public <T> T solution(User user, ProblemView own, Function<Variant, T> form) {
    if (!own.solutionVisible()) {
      throw Refusal.forbidden("course.solution-hidden");
    }
    // From here on, no choice is left among answers that were turned away.
    sql.update(
        "update problem set solution_seen = true where id = ? and not solution_seen", own.id());
    return workers.run(user.id(), budget -> form.apply(own.variant()));
  }

  /** Trades a problem for a new variant. The attempts and the score so far carry over. */
  public ProblemView redraw(User user, long problemId) {
    Seat seat = Seat.own(sql, user, problemId);
    if (!view(seat).mayRedraw()) {
      throw Refusal.conflict("course.no-redraw");
    }
    int draws =
        sql.one(
            Integer.class,
            "select count(*) from problem where account_id = ? and item_id = ?",
            user.id(),
            seat.itemId());
    if (draws >= MOST_DRAWS) {
      throw Refusal.conflict("course.too-many-draws", MOST_DRAWS);
    }
    dealer.redraw(seat);
    return views("i.id = ? and p.account_id = ? and p.current", seat.itemId(), user.id()).get(0);
  }

  /**
   * Whether showing this variant's solution would give away assigned work: it is a fixed exercise
   * that some course has assigned, or some student has this very variant, if only from a copy.
   */
  public boolean isAssigned(Exercise exercise, Variant variant) {
    return sql.exists(
        """
        select from exercise_version v join item i on i.version_id = v.id
        where v.exercise_id = ? and ?
        union all select from problem where fingerprint = ?""",
        exercise.id(),
        !exercise.isRandom(),
        variant.fingerprint());
  }

  private List<ProblemView> views(String condition, Object... values) {
    return sql.list(Seat.class, Seat.QUERY + condition, values).stream().map(this::view).toList();
  }

  private ProblemView view(Seat seat) {
    Instant now = Instant.now();
    Exercise exercise = catalog.version(seat.versionId());
    Optional<Refusal> obstacle = seat.obstacle(now);
    return new ProblemView(
        seat.problemId(),
        seat.itemId(),
        seat.assignmentId(),
        seat.assignmentTitle(),
        seat.courseId(),
        seat.notation(),
        exercise.title(),
        catalog.variant(seat.variant()),
        seat.points(),
        seat.poolId(),
        seat.poolChoose(),
        seat.terms(),
        seat.standing(),
        obstacle.map(Refusal::text).orElse(null),
        showsSolution(seat.terms(), seat.standing(), now),
        seat.terms().redraw() && exercise.isRandom() && obstacle.isEmpty());
  }

  private static boolean showsSolution(Terms terms, Standing standing, Instant now) {
    // A request that began before the close could otherwise still carry the solution back.
    boolean closed = terms.isClosed(now.minus(Terms.LONGEST_WAIT));
    return switch (terms.solutions()) {
      case NEVER -> false;
      case AFTER_CLOSE -> closed;
      case WHEN_DONE -> closed || standing.solved() || !terms.allowsAnother(standing.attempts());
    };
  }
}
