package dev.nerode.course;

import dev.nerode.course.internal.GradesChanged;
import dev.nerode.exercise.Verdict;
import dev.nerode.store.Sql;
import dev.nerode.store.internal.Ids;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import jakarta.transaction.Transactional.TxType;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The one place where grades change. A caller locks the grades, changes what they depend on, and
 * has them worked out again, all in one transaction.
 */
@ApplicationScoped
@Transactional(TxType.MANDATORY)
public class Grades {
  private static final String STORE =
      """
      insert into standing (account_id, item_id, attempts, score, solved, last_at) %s
      on conflict (account_id, item_id) do update set attempts = excluded.attempts,
        score = excluded.score, solved = excluded.solved, last_at = excluded.last_at""";

  /** A grade that moved. */
  public record Change(long accountId, @Nullable Double before, @Nullable Double after) {}

  private record Total(Change change, double maxPoints, boolean student) {}

  private record Key(long accountId, long itemId) {}

  private record Scored(
      Key key, Verdict verdict, double score, @Nullable Double reviewed, Instant arrived) {}

  private final Sql sql;
  private final Event<GradeChanged> changed;
  private final Event<GradesChanged> allChanged;

  Grades(Sql sql, Event<GradeChanged> changed, Event<GradesChanged> allChanged) {
    this.allChanged = allChanged;
    this.sql = sql;
    this.changed = changed;
  }

  /** Keeps every other change to this student's work in the assignment waiting, on any server. */
  public void lock(long assignmentId, long accountId) {
    if (sql.exists(
        "select from grade where assignment_id = ? and account_id = ? for no key update",
        assignmentId,
        accountId)) {
      return;
    }
    // An edit cannot lock a grade that is not there yet, so a new one waits for the assignment.
    // An update that matches no row locks it all the same, and writes nothing.
    sql.update(
        """
        insert into grade (assignment_id, account_id) select id, ? from assignment where id = ? for share
        on conflict (assignment_id, account_id) do update set points = null where false""",
        accountId,
        assignmentId);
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
    restate(assignmentId, accountIds);
    return total(assignmentId, accountIds);
  }

  /**
   * Follows an edit, in a number of statements that does not grow with the class. An edit that
   * cannot move a grade locks none. The caller holds the assignment's lock.
   *
   * @param reweighed whether the exercises count in another way than they did
   */
  List<Change> followEdit(long assignmentId, Terms before, Terms after, boolean reweighed) {
    Optional<Instant> since = after.scoresDifferSince(before);
    if (since.isEmpty() && !reweighed) {
      return List.of();
    }
    List<Long> everyone = lockAll(assignmentId);
    List<Long> rescored = since.map(time -> touchStandings(assignmentId, time)).orElse(List.of());
    restate(assignmentId, rescored);
    return total(assignmentId, reweighed ? everyone : rescored);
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
    total(assignmentId, List.of(accountId));
  }

  /**
   * Gives every standing a new revision, so that an answer which is being graded on the old terms
   * gives way. Returns those who have had an answer counted after that time.
   */
  private List<Long> touchStandings(long assignmentId, Instant since) {
    return sql.list(
        Long.class,
        """
        with touched as (
          update standing s set attempts = attempts from item i
          where i.id = s.item_id and i.assignment_id = ? returning s.account_id, s.last_at)
        select distinct account_id from touched where last_at > ?""",
        assignmentId,
        since);
  }

  private void restate(long assignmentId, List<Long> accountIds) {
    Map<Key, Standing> standings = new LinkedHashMap<>();
    sql.list(
            Key.class,
            "select s.account_id, i.id from item i join standing s on s.item_id = i.id where i.assignment_id = ? and s.account_id = "
                + Ids.placeholder(accountIds),
            assignmentId,
            Ids.value(accountIds))
        .forEach(key -> standings.put(key, Standing.NONE));
    Map<Long, Terms> terms = termsOf(assignmentId, accountIds);
    for (Scored answer : scored(assignmentId, accountIds)) {
      standings.put(
          answer.key(),
          standings
              .getOrDefault(answer.key(), Standing.NONE)
              .with(
                  answer.verdict(),
                  answer.score(),
                  answer.reviewed(),
                  answer.arrived(),
                  Objects.requireNonNull(terms.get(answer.key().accountId()))));
    }
    storeAll(standings);
  }

  private Map<Long, Terms> termsOf(long assignmentId, List<Long> accountIds) {
    record Personal(long accountId, Terms terms) {}
    return sql
        .list(
            Personal.class,
            "select t.account_id, "
                + Terms.COLUMNS
                + " from terms t where t.assignment_id = ? and t.account_id = "
                + Ids.placeholder(accountIds),
            assignmentId,
            Ids.value(accountIds))
        .stream()
        .collect(Collectors.toMap(Personal::accountId, Personal::terms));
  }

  private List<Scored> scored(long assignmentId, List<Long> accountIds) {
    return sql.list(
        Scored.class,
        """
        select p.account_id, p.item_id, g.verdict, g.score, s.reviewed_score, s.received_at
        from item i
        join problem p on p.item_id = i.id
        join submission s on s.problem_id = p.id
        join grading g on g.submission_id = s.id and g.current
        where i.assignment_id = ? and p.account_id = %s
        order by s.id"""
            .formatted(Ids.placeholder(accountIds)),
        assignmentId,
        Ids.value(accountIds));
  }

  private void storeAll(Map<Key, Standing> standings) {
    Collection<Standing> values = standings.values();
    sql.update(
        STORE.formatted(
            "select * from unnest(?::bigint[], ?::bigint[], ?::int[], ?::float8[], ?::boolean[], ?::timestamptz[])"),
        standings.keySet().stream().map(Key::accountId).toArray(Long[]::new),
        standings.keySet().stream().map(Key::itemId).toArray(Long[]::new),
        values.stream().map(Standing::attempts).toArray(Integer[]::new),
        values.stream().map(Standing::score).toArray(Double[]::new),
        values.stream().map(Standing::solved).toArray(Boolean[]::new),
        values.stream().map(one -> Objects.toString(one.lastAt(), null)).toArray(String[]::new));
  }

  private void store(Key key, Standing standing) {
    sql.update(
        STORE.formatted("values (?, ?, ?, ?, ?, ?)"),
        key.accountId(),
        key.itemId(),
        standing.attempts(),
        standing.score(),
        standing.solved(),
        standing.lastAt());
  }

  /** Adds up the items, of each pool only the best, and announces the totals that changed. */
  private List<Change> total(long assignmentId, List<Long> accountIds) {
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
                .formatted(Ids.placeholder(accountIds)),
            assignmentId,
            Ids.value(accountIds));
    List<Change> changes = new ArrayList<>();
    for (Total total : totals) {
      if (total.student()) {
        Change change = total.change();
        changed.fire(
            new GradeChanged(assignmentId, change.accountId(), change.after(), total.maxPoints()));
        changes.add(change);
      }
    }
    if (!changes.isEmpty()) {
      allChanged.fire(
          new GradesChanged(assignmentId, changes.stream().map(Change::accountId).toList()));
    }
    return changes;
  }
}
