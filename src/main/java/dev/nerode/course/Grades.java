package dev.nerode.course;

import dev.nerode.exercise.Verdict;
import dev.nerode.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import jakarta.transaction.Transactional.TxType;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The one place where grades change. A caller locks the grades, changes what they depend on, and
 * has them worked out again, all in one transaction.
 */
@ApplicationScoped
@Transactional(TxType.MANDATORY)
public class Grades {
  /** A grade that moved. */
  public record Change(long accountId, @Nullable Double before, @Nullable Double after) {}

  private record Total(Change change, double maxPoints, boolean student) {}

  private record Key(long accountId, long itemId) {}

  private record Scored(
      Key key,
      Verdict verdict,
      double score,
      @Nullable Double reviewed,
      Instant arrived,
      Terms terms) {}

  private final Sql sql;
  private final Event<GradeChanged> changed;

  Grades(Sql sql, Event<GradeChanged> changed) {
    this.sql = sql;
    this.changed = changed;
  }

  /** Keeps every other change to this student's work in the assignment waiting, on any server. */
  public void lock(long assignmentId, long accountId) {
    // An update that matches no row locks it all the same, and writes nothing.
    sql.update(
        """
        insert into grade (assignment_id, account_id) values (?, ?)
        on conflict (assignment_id, account_id) do update set points = null where false""",
        assignmentId,
        accountId);
  }

  /** Locks the assignment and everyone's grade in it, and returns who they are. */
  public List<Long> lockAll(long assignmentId) {
    lockAssignment(assignmentId);
    return sql.list(
        Long.class,
        "select account_id from grade where assignment_id = ? order by account_id for no key update",
        assignmentId);
  }

  /** Keeps its items as they are. It comes before any lock on a grade. */
  public void lockAssignment(long assignmentId) {
    sql.update("select from assignment where id = ? for no key update", assignmentId);
  }

  /** Works these students' standings and grades out afresh from their submissions. */
  public List<Change> recompute(long assignmentId, List<Long> accountIds) {
    long[] accounts = accountIds.stream().mapToLong(Long::longValue).toArray();
    Map<Key, Standing> standings = new LinkedHashMap<>();
    for (Scored answer : scored(assignmentId, accounts)) {
      standings.put(
          answer.key(),
          standings
              .getOrDefault(answer.key(), Standing.NONE)
              .with(
                  answer.verdict(),
                  answer.score(),
                  answer.reviewed(),
                  answer.arrived(),
                  answer.terms()));
    }
    sql.update(
        """
        update standing s set attempts = 0, score = null, solved = false, last_at = null
        from item i where i.id = s.item_id and i.assignment_id = ? and s.account_id = any (?)""",
        assignmentId,
        accounts);
    standings.forEach(this::store);
    return total(assignmentId, "any (?)", accounts);
  }

  /** The same for one student, with their points before and after even if those are equal. */
  public Change recompute(long assignmentId, long accountId) {
    Change none =
        sql.one(
            Change.class,
            "select account_id, points, points from grade where assignment_id = ? and account_id = ?",
            assignmentId,
            accountId);
    return recompute(assignmentId, List.of(accountId)).stream().findFirst().orElse(none);
  }

  /** The short way for one new answer, whose cost does not grow with the earlier ones. */
  void advance(long assignmentId, long accountId, long itemId, Standing before, Standing after) {
    store(new Key(accountId, itemId), after);
    if (!Objects.equals(before.counted(), after.counted())) {
      retotal(assignmentId, accountId);
    }
  }

  /** Follows a change to one of the student's standings. */
  void retotal(long assignmentId, long accountId) {
    // With an array, PostgreSQL would plan the statement anew each time, which costs more than
    // running it.
    total(assignmentId, "?", accountId);
  }

  private List<Scored> scored(long assignmentId, long[] accounts) {
    return sql.list(
        Scored.class,
        "select p.account_id, p.item_id, g.verdict, g.score, s.reviewed_score, s.received_at, "
            + Terms.COLUMNS
            + """

            from item i
            join problem p on p.item_id = i.id
            join submission s on s.problem_id = p.id
            join grading g on g.submission_id = s.id and g.current
            join terms t on t.assignment_id = i.assignment_id and t.account_id = p.account_id
            where i.assignment_id = ? and p.account_id = any (?)
            order by s.id""",
        assignmentId,
        accounts);
  }

  private void store(Key key, Standing standing) {
    sql.update(
        """
        insert into standing (account_id, item_id, attempts, score, solved, last_at)
        values (?, ?, ?, ?, ?, ?)
        on conflict (account_id, item_id) do update set attempts = excluded.attempts,
          score = excluded.score, solved = excluded.solved, last_at = excluded.last_at""",
        key.accountId(),
        key.itemId(),
        standing.attempts(),
        standing.score(),
        standing.solved(),
        standing.lastAt());
  }

  /** Adds up the items, of each pool only the best, and announces the totals that changed. */
  private List<Change> total(long assignmentId, String placeholder, Object accounts) {
    List<Total> totals =
        sql.list(
            Total.class,
            """
            update grade g set points = sum.points, max_points = a.max_points, changed_at = now()
            from assignment a, grade old, lateral (
              select round(sum(earned)::numeric, 2)::float8 as points from (
                select i.points * coalesce(s.override, s.score) as earned, p.choose,
                  row_number() over (partition by i.pool_id
                    order by i.points * coalesce(s.override, s.score) desc nulls last) as place
                from item i
                join standing s on s.item_id = i.id and s.account_id = old.account_id
                left join pool p on p.id = i.pool_id
                where i.assignment_id = old.assignment_id) ranked
              where choose is null or place <= choose) sum
            where a.id = ? and old.assignment_id = a.id and old.account_id = %s
              and g.assignment_id = a.id and g.account_id = old.account_id
              and (old.points is distinct from sum.points
                or sum.points is not null and old.max_points <> a.max_points)
            returning g.account_id, old.points, g.points, g.max_points, exists (
              select from member m
              where m.course_id = a.course_id and m.account_id = g.account_id and m.role = 'STUDENT')"""
                .formatted(placeholder),
            assignmentId,
            accounts);
    List<Change> changes = new ArrayList<>();
    for (Total total : totals) {
      if (total.student()) {
        Change change = total.change();
        changed.fire(
            new GradeChanged(assignmentId, change.accountId(), change.after(), total.maxPoints()));
        changes.add(change);
      }
    }
    return changes;
  }
}
