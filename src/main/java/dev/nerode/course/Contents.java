package dev.nerode.course;

import dev.nerode.account.User;
import dev.nerode.store.Input;
import dev.nerode.store.Refusal;
import dev.nerode.store.Sql;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Brings an assignment's items and pools in line with a plan. An exercise that was there before
 * keeps its item, and so its version and everyone's work.
 */
final class Contents {
  private static final int MOST_ITEMS = 200;
  private static final int MOST_POINTS = 10_000;
  private static final String INSERT_ITEM =
      "insert into item (assignment_id, version_id, pool_id, position, points) values (?, ?, ?, ?, ?)";

  private final Sql sql;
  private final Catalog catalog;
  private final Grades grades;
  private final User user;
  private final long assignmentId;
  private final List<Item> unclaimed;
  private final Deque<Pool> unclaimedPools;
  private int placed;
  private boolean reweighed;

  Contents(Sql sql, Catalog catalog, Grades grades, User user, long assignmentId) {
    this.sql = sql;
    this.catalog = catalog;
    this.grades = grades;
    this.user = user;
    this.assignmentId = assignmentId;
    this.unclaimed = new ArrayList<>(Item.of(assignmentId));
    this.unclaimedPools = new ArrayDeque<>(Pool.of(assignmentId));
  }

  /** Writes only what differs. Returns whether the same scores may add up to another grade. */
  boolean replaceWith(Plan plan) {
    List<String> exercises = Objects.requireNonNullElse(plan.exercises(), List.of());
    Map<String, Double> points = Objects.requireNonNullElse(plan.points(), new HashMap<>());
    for (String id : points.keySet()) {
      if (!exercises.contains(id)) {
        throw Refusal.badInput("course.points-for-nothing", id);
      }
    }
    double total = 0;
    for (String id : exercises) {
      total += place(id, points.get(id), null);
    }
    for (Plan.PoolPlan pool : Objects.requireNonNullElse(plan.pools(), List.<Plan.PoolPlan>of())) {
      total += place(Input.required(pool, "pools"));
    }
    if (placed == 0) {
      throw Refusal.badInput("course.no-exercises");
    }
    removeUnclaimed();
    return setMaxPoints(sql, assignmentId, Math.round(total * 100) / 100.0) || reweighed;
  }

  /** Whether a student has answered it, or been given a score for it. */
  static boolean hasWork(Sql sql, Item item) {
    return sql.exists(
        """
        select from terms t where t.assignment_id = ? and t.role = 'STUDENT' and (
          exists (select from standing s
            where s.account_id = t.account_id and s.item_id = ? and s.override is not null)
          or exists (select from problem p join submission s on s.problem_id = p.id
            where p.account_id = t.account_id and p.item_id = ?))""",
        item.assignmentId,
        item.id,
        item.id);
  }

  static void copy(Sql sql, Assignment original, long to) {
    Map<Long, Long> poolIds = new HashMap<>();
    for (Pool pool : Pool.of(original.id)) {
      poolIds.put(pool.id, insertPool(sql, to, pool.choose, pool.drawn));
    }
    for (Item item : Item.of(original.id)) {
      sql.update(
          INSERT_ITEM, to, item.versionId, poolIds.get(item.poolId), item.position, item.points);
    }
    setMaxPoints(sql, to, original.maxPoints);
  }

  private void removeUnclaimed() {
    if (!unclaimed.isEmpty()) {
      // Or a first answer could come in after the check, and be deleted with its item.
      grades.lockAll(assignmentId);
      reweighed = true;
    }
    for (Item item : unclaimed) {
      if (hasWork(sql, item)) {
        throw Refusal.conflict("course.item-has-work", catalog.version(item.versionId).title());
      }
      sql.update("delete from item where id = ?", item.id);
    }
    unclaimedPools.forEach(pool -> sql.update("delete from pool where id = ?", pool.id));
  }

  /** Returns the most points that it gives. */
  private double place(Plan.PoolPlan plan) {
    List<String> exercises = Input.required(plan.exercises(), "exercises");
    int choose =
        Input.between(Input.required(plan.choose(), "choose"), "choose", 1, exercises.size());
    long poolId = claimPool(choose, Boolean.TRUE.equals(plan.drawn()));
    double each = 0;
    for (String id : exercises) {
      each = place(id, plan.points(), poolId);
    }
    return choose * each;
  }

  /** Returns its points. */
  private double place(
      @Nullable String typedId, @Nullable Double typedPoints, @Nullable Long poolId) {
    if (placed == MOST_ITEMS) {
      throw Refusal.badInput("course.too-many-exercises", MOST_ITEMS);
    }
    String exerciseId = Input.line(typedId, "exercises", 300);
    double points =
        typedPoints == null
            ? Plan.DEFAULT_POINTS
            : Input.between(typedPoints, "points", 0, MOST_POINTS);
    int position = placed++;
    Optional<Item> kept =
        unclaimed.stream()
            .filter(item -> catalog.version(item.versionId).id().equals(exerciseId))
            .findFirst();
    if (kept.isPresent()) {
      move(kept.get(), poolId, position, points);
    } else {
      long versionId = catalog.versionOf(catalog.get(user, exerciseId));
      sql.update(INSERT_ITEM, assignmentId, versionId, poolId, position, points);
    }
    return points;
  }

  private void move(Item item, @Nullable Long poolId, int position, double points) {
    unclaimed.remove(item);
    boolean countsAlike = item.points == points && Objects.equals(item.poolId, poolId);
    if (!countsAlike || item.position != position) {
      sql.update(
          "update item set pool_id = ?, position = ?, points = ? where id = ?",
          poolId,
          position,
          points,
          item.id);
    }
    reweighed |= !countsAlike;
  }

  private long claimPool(int choose, boolean drawn) {
    Pool pool = unclaimedPools.poll();
    if (pool == null) {
      return insertPool(sql, assignmentId, choose, drawn);
    }
    if (pool.choose != choose || pool.drawn != drawn) {
      sql.update("update pool set choose = ?, drawn = ? where id = ?", choose, drawn, pool.id);
    }
    reweighed |= pool.choose != choose;
    return pool.id;
  }

  private static long insertPool(Sql sql, long assignmentId, int choose, boolean drawn) {
    return sql.one(
        Long.class,
        "insert into pool (assignment_id, choose, drawn) values (?, ?, ?) returning id",
        assignmentId,
        choose,
        drawn);
  }

  /** Returns whether they changed. */
  private static boolean setMaxPoints(Sql sql, long assignmentId, double points) {
    return sql.update(
            "update assignment set max_points = ? where id = ? and max_points <> ?",
            points,
            assignmentId,
            points)
        == 1;
  }
}
