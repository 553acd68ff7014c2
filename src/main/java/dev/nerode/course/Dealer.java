package dev.nerode.course;

import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.store.Secrets;
import dev.nerode.store.Sql;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Hands out problems: to each student a variant that no classmate has, where enough exist. */
@Singleton
final class Dealer {
  private static final int TRIES = 30;

  /** Enough to spread the variants of an exercise that has far fewer than there are students. */
  private static final int TRIES_ONCE_ALL_ARE_TAKEN = 4;

  private static final String HELD = "select fingerprint from problem where item_id = ?";
  private static final String HELD_OR_SPARE =
      "select fingerprint from (select item_id, fingerprint from problem union all select item_id, fingerprint from spare_variant) made where item_id = ?";

  /** An item, at one version of its exercise. */
  record Slot(long assignmentId, long itemId, long versionId) {}

  /** Stores a variant, unless it had to be the only one of its kind and another has just come. */
  private interface Keeper {
    boolean keep(Variant variant, boolean only);
  }

  private record Wanted(
      long itemId,
      long versionId,
      @Nullable Long poolId,
      int choose,
      boolean drawn,
      boolean dealt) {
    boolean isMissingAmong(List<Wanted> items) {
      return !dealt
          && (!drawn
              || items.stream()
                      .filter(one -> one.dealt && Objects.equals(one.poolId, poolId))
                      .count()
                  < choose);
    }

    Wanted asDealt() {
      return new Wanted(itemId, versionId, poolId, choose, drawn, true);
    }
  }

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
    List<Wanted> missing = missing(assignmentId, accountId);
    if (!missing.isEmpty()) {
      QuarkusTransaction.joiningExisting().run(() -> takeSpares(assignmentId, accountId));
      missing = missing(assignmentId, accountId);
    }
    for (; !missing.isEmpty(); missing = missing(assignmentId, accountId)) {
      Wanted item = missing.get((int) (Secrets.seed() % missing.size()));
      drawFor(
          accountId,
          new Slot(assignmentId, item.itemId(), item.versionId()),
          () -> missing(assignmentId, accountId).contains(item));
    }
  }

  /** Makes a variant for whichever student comes next. */
  Variant makeSpare(Slot slot) {
    return draw(this, slot, HELD_OR_SPARE, (variant, only) -> keepSpare(slot, variant, only));
  }

  /** Trades a problem for a new variant of the item's present version. */
  void redraw(Seat seat) {
    long versionId = sql.one(Long.class, "select version_id from item where id = ?", seat.itemId());
    drawFor(
        seat.accountId(),
        new Slot(seat.assignmentId(), seat.itemId(), versionId),
        () ->
            sql.update(
                    "update problem p set current = false from item i where p.id = ? and p.current and i.id = p.item_id and i.version_id = ?",
                    seat.problemId(),
                    versionId)
                == 1);
  }

  /** Turns spare variants into the student's problems, all in one statement. */
  private void takeSpares(long assignmentId, long accountId) {
    keepItems(assignmentId);
    grades.lock(assignmentId, accountId);
    List<Wanted> items = items(assignmentId, accountId);
    List<Long> chosen = new ArrayList<>();
    Collections.shuffle(items, new Random(Secrets.seed()));
    for (int index = 0; index < items.size(); index++) {
      Wanted item = items.get(index);
      if (item.isMissingAmong(items)) {
        chosen.add(item.itemId());
        items.set(index, item.asDealt());
      }
    }
    sql.update(
        """
        with taken as (
          delete from spare_variant where id = any (array(
            select next.id from item i, lateral (
              select id from spare_variant where item_id = i.id and version_id = i.version_id
              order by id limit 1 for update skip locked) next
            where i.id = any (?)))
          returning item_id, version_id, seed, variant, fingerprint)
        insert into problem (item_id, account_id, version_id, seed, variant, fingerprint)
        select item_id, ?, version_id, seed, variant, fingerprint from taken""",
        chosen.stream().mapToLong(Long::longValue).toArray(),
        accountId);
  }

  private List<Wanted> missing(long assignmentId, long accountId) {
    List<Wanted> items = items(assignmentId, accountId);
    return items.stream().filter(item -> item.isMissingAmong(items)).toList();
  }

  private List<Wanted> items(long assignmentId, long accountId) {
    return new ArrayList<>(
        sql.list(
            Wanted.class,
            """
            select i.id, i.version_id, i.pool_id, coalesce(o.choose, 0), coalesce(o.drawn, false),
              exists (select from problem p where p.account_id = ? and p.item_id = i.id and p.current)
            from item i left join pool o on o.id = i.pool_id where i.assignment_id = ?""",
            accountId,
            assignmentId));
  }

  private void drawFor(long accountId, Slot slot, Supplier<Boolean> makeRoom) {
    draw(
        accountId,
        slot,
        HELD,
        (variant, only) -> keepProblem(accountId, slot, variant, only, makeRoom));
  }

  /**
   * Variants are made outside the transaction. If every try is taken, the least shared is used.
   *
   * @param taken the query for the fingerprints to keep away from
   */
  private Variant draw(Object who, Slot slot, String taken, Keeper keeper) {
    Exercise exercise = catalog.version(slot.versionId());
    int tries = exercise.isRandom() ? TRIES : 1;
    Variant best = null;
    int fewest = Integer.MAX_VALUE;
    BadExercise fault = null;
    for (int attempt = 0; attempt < tries; attempt++) {
      if (attempt == TRIES_ONCE_ALL_ARE_TAKEN && best != null && areAllShared(taken, slot)) {
        break;
      }
      try {
        Variant variant = workers.run(who, budget -> exercise.variant(Secrets.seed()));
        int holders = holders(taken, slot, variant);
        if (holders == 0 && keep(keeper, slot, variant, true)) {
          return variant;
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
    keep(keeper, slot, best, false);
    return best;
  }

  private boolean keep(Keeper keeper, Slot slot, Variant variant, boolean only) {
    return QuarkusTransaction.joiningExisting()
        .call(
            () -> {
              keepItems(slot.assignmentId());
              if (only) {
                sql.update(
                    "select pg_advisory_xact_lock(hashtext('variant'), hashtext(?))",
                    variant.fingerprint());
              }
              return keeper.keep(variant, only);
            });
  }

  private boolean keepProblem(
      long accountId, Slot slot, Variant variant, boolean only, Supplier<Boolean> makeRoom) {
    if (only) {
      // First, so that a classmate who is taking it just now is waited for, and then counted.
      sql.update(
          "delete from spare_variant where item_id = ? and fingerprint = ?",
          slot.itemId(),
          variant.fingerprint());
      if (holders(HELD, slot, variant) > 0) {
        return false;
      }
    }
    grades.lock(slot.assignmentId(), accountId);
    if (makeRoom.get()) {
      sql.update(
          """
          insert into problem (item_id, account_id, version_id, seed, variant, fingerprint)
          values (?, ?, ?, ?, ?, ?)""",
          slot.itemId(),
          accountId,
          slot.versionId(),
          variant.seed(),
          variant.stored(),
          variant.fingerprint());
    }
    return true;
  }

  private boolean keepSpare(Slot slot, Variant variant, boolean only) {
    if (only && holders(HELD_OR_SPARE, slot, variant) > 0) {
      return false;
    }
    sql.update(
        """
        insert into spare_variant (item_id, version_id, seed, variant, fingerprint)
        select id, version_id, ?, ?, ? from item where id = ? and version_id = ?""",
        variant.seed(),
        variant.stored(),
        variant.fingerprint(),
        slot.itemId(),
        slot.versionId());
    return true;
  }

  /** Keeps an edit waiting, and no classmate. It comes before any lock on a grade. */
  private void keepItems(long assignmentId) {
    sql.update("select from assignment where id = ? for share", assignmentId);
  }

  private int holders(String taken, Slot slot, Variant variant) {
    return sql.one(
        Integer.class,
        "select count(*) from (" + taken + " and fingerprint = ?) same",
        slot.itemId(),
        variant.fingerprint());
  }

  private boolean areAllShared(String taken, Slot slot) {
    return sql.exists(
        "select from (" + taken + ") made having count(*) >= 2 * count(distinct fingerprint)",
        slot.itemId());
  }
}
