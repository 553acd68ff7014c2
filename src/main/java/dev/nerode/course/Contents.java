package dev.nerode.course;

import dev.nerode.account.User;
import dev.nerode.store.Input;
import dev.nerode.store.Refusal;
import dev.nerode.store.Sql;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Brings an assignment's items and pools in line with a plan. An exercise that was there before
 * keeps its item, and so its version and everyone's work.
 */
final class Contents {
  private static final int MOST_ITEMS = 200;
  private static final int MOST_POINTS = 10_000;

  private final Sql sql;
  private final Catalog catalog;
  private final User user;
  private final long assignmentId;
  private final List<Item> unclaimed;
  private int placed;

  Contents(Sql sql, Catalog catalog, User user, long assignmentId) {
    this.sql = sql;
    this.catalog = catalog;
    this.user = user;
    this.assignmentId = assignmentId;
    this.unclaimed = new ArrayList<>(Item.of(assignmentId));
  }

  /** Returns the most points that a student can earn. */
  double replaceWith(Plan plan) {
    List<Pool> oldPools = Pool.of(assignmentId);
    List<String> exercises = Objects.requireNonNullElse(plan.exercises(), List.of());
    Map<String, Double> points = Objects.requireNonNullElse(plan.points(), new HashMap<>());
    for (String id : points.keySet()) {
      if (!exercises.contains(id)) {
        throw Refusal.badInput("course.points-for-nothing", id);
      }
    }
    double total = 0;
    for (String id : exercises) {
      total += place(id, points.get(id), null).points;
    }
    for (Plan.PoolPlan pool : Objects.requireNonNullElse(plan.pools(), List.<Plan.PoolPlan>of())) {
      total += place(Input.required(pool, "pools"));
    }
    if (placed == 0) {
      throw Refusal.badInput("course.no-exercises");
    }
    for (Item item : unclaimed) {
      if (hasWork(sql, item)) {
        throw Refusal.conflict("course.item-has-work", catalog.version(item.versionId).title());
      }
      item.delete();
    }
    oldPools.forEach(Pool::delete);
    return Math.round(total * 100) / 100.0;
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

  static void copy(long from, long to) {
    Map<Long, Long> poolIds = new HashMap<>();
    for (Pool pool : Pool.of(from)) {
      poolIds.put(pool.id, newPool(to, pool.choose, pool.drawn).id);
    }
    for (Item original : Item.of(from)) {
      Item item = new Item();
      item.assignmentId = to;
      item.versionId = original.versionId;
      item.poolId = poolIds.get(original.poolId);
      item.position = original.position;
      item.points = original.points;
      item.persist();
    }
  }

  private double place(Plan.PoolPlan plan) {
    List<String> exercises = Input.required(plan.exercises(), "exercises");
    int choose =
        Input.between(Input.required(plan.choose(), "choose"), "choose", 1, exercises.size());
    Pool pool = newPool(assignmentId, choose, Boolean.TRUE.equals(plan.drawn()));
    double each = 0;
    for (String id : exercises) {
      each = place(id, plan.points(), pool.id).points;
    }
    return choose * each;
  }

  private Item place(@Nullable String exerciseId, @Nullable Double points, @Nullable Long poolId) {
    if (placed == MOST_ITEMS) {
      throw Refusal.badInput("course.too-many-exercises", MOST_ITEMS);
    }
    Item item = claim(Input.line(exerciseId, "exercises", 300));
    item.position = placed++;
    item.poolId = poolId;
    item.points =
        points == null ? Plan.DEFAULT_POINTS : Input.between(points, "points", 0, MOST_POINTS);
    item.persist();
    return item;
  }

  private Item claim(String exerciseId) {
    for (Item item : unclaimed) {
      if (catalog.version(item.versionId).id().equals(exerciseId)) {
        unclaimed.remove(item);
        return item;
      }
    }
    Item item = new Item();
    item.assignmentId = assignmentId;
    item.versionId = catalog.versionOf(catalog.get(user, exerciseId));
    return item;
  }

  private static Pool newPool(long assignmentId, int choose, boolean drawn) {
    Pool pool = new Pool();
    pool.assignmentId = assignmentId;
    pool.choose = choose;
    pool.drawn = drawn;
    pool.persist();
    return pool;
  }
}
