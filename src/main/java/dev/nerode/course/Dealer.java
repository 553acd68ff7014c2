package dev.nerode.course;

import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.store.Secrets;
import dev.nerode.store.Sql;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Hands out problems: to each student a variant that no classmate has, where enough exist. */
@Singleton
final class Dealer {
  private static final int TRIES = 30;

  private record Wanted(
      long itemId,
      long versionId,
      @Nullable Long poolId,
      int choose,
      boolean drawn,
      boolean dealt) {}

  private final Sql sql;
  private final Catalog catalog;
  private final Workers workers;
  private final Grades grades;

  Dealer(Sql sql, Catalog catalog, Workers workers, Grades grades) {
    this.sql = sql;
    this.catalog = catalog;
    this.workers = workers;
    this.grades = grades;
  }

  /** Gives the student every problem of the assignment that they do not have yet. */
  void deal(long assignmentId, long accountId) {
    for (List<Wanted> missing = missing(assignmentId, accountId);
        !missing.isEmpty();
        missing = missing(assignmentId, accountId)) {
      Wanted item = missing.get((int) (Secrets.seed() % missing.size()));
      draw(
          assignmentId,
          accountId,
          item.itemId(),
          item.versionId(),
          () -> missing(assignmentId, accountId).contains(item));
    }
  }

  /** Trades a problem for a new variant of the item's present version. */
  void redraw(Seat seat) {
    long versionId = sql.one(Long.class, "select version_id from item where id = ?", seat.itemId());
    draw(
        seat.assignmentId(),
        seat.accountId(),
        seat.itemId(),
        versionId,
        () ->
            sql.update(
                    "update problem p set current = false from item i where p.id = ? and p.current and i.id = p.item_id and i.version_id = ?",
                    seat.problemId(),
                    versionId)
                == 1);
  }

  private List<Wanted> missing(long assignmentId, long accountId) {
    List<Wanted> items =
        sql.list(
            Wanted.class,
            """
            select i.id, i.version_id, i.pool_id, coalesce(o.choose, 0), coalesce(o.drawn, false),
              exists (select from problem p where p.account_id = ? and p.item_id = i.id and p.current)
            from item i left join pool o on o.id = i.pool_id where i.assignment_id = ?""",
            accountId,
            assignmentId);
    return items.stream()
        .filter(
            item -> !item.dealt() && (!item.drawn() || dealtFromPool(item, items) < item.choose()))
        .toList();
  }

  private static long dealtFromPool(Wanted item, List<Wanted> items) {
    return items.stream()
        .filter(other -> other.dealt() && Objects.equals(other.poolId(), item.poolId()))
        .count();
  }

  /** Variants are made outside the transaction. If every try is taken, the least shared is used. */
  private void draw(
      long assignmentId, long accountId, long itemId, long versionId, Supplier<Boolean> makeRoom) {
    Exercise exercise = catalog.version(versionId);
    int tries = exercise.isRandom() ? TRIES : 1;
    Variant best = null;
    int fewest = Integer.MAX_VALUE;
    BadExercise fault = null;
    for (int attempt = 0; attempt < tries; attempt++) {
      try {
        Variant variant = workers.run(accountId, budget -> exercise.variant(Secrets.seed()));
        int holders = holders(itemId, variant);
        if (holders == 0
            && store(assignmentId, accountId, itemId, versionId, variant, true, makeRoom)) {
          return;
        }
        if (holders < fewest) {
          best = variant;
          fewest = holders;
        }
      } catch (BadExercise e) {
        fault = e;
      }
    }
    if (best == null) {
      throw new IllegalStateException("no variant of " + exercise.id(), fault);
    }
    store(assignmentId, accountId, itemId, versionId, best, false, makeRoom);
  }

  /** False if it had to be the only one of its kind, and a classmate has just been given it. */
  private boolean store(
      long assignmentId,
      long accountId,
      long itemId,
      long versionId,
      Variant variant,
      boolean only,
      Supplier<Boolean> makeRoom) {
    String stored = variant.stored();
    return QuarkusTransaction.joiningExisting()
        .call(
            () -> {
              grades.lockAssignment(assignmentId);
              if (only && holders(itemId, variant) > 0) {
                return false;
              }
              grades.lock(assignmentId, accountId);
              if (makeRoom.get()) {
                sql.update(
                    """
                    insert into problem (item_id, account_id, version_id, seed, variant, fingerprint)
                    values (?, ?, ?, ?, ?, ?)""",
                    itemId,
                    accountId,
                    versionId,
                    variant.seed(),
                    stored,
                    variant.fingerprint());
              }
              return true;
            });
  }

  private int holders(long itemId, Variant variant) {
    return sql.one(
        Integer.class,
        "select count(*) from problem where item_id = ? and fingerprint = ?",
        itemId,
        variant.fingerprint());
  }
}
