package dev.nerode.course;

import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import dev.nerode.course.internal.DrawnTasks;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.store.Jobs;
import dev.nerode.store.Sql;
import dev.nerode.text.Faults;
import dev.nerode.text.Lang;
import io.quarkus.narayana.jta.QuarkusTransactionException;
import jakarta.inject.Singleton;
import jakarta.persistence.PersistenceException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * Makes variants, and draws them, before students ask. They lie spare, tied to no one, so nothing
 * shows that they exist, and whoever comes first gets the next. Without any, the {@link Dealer}
 * makes one on the spot.
 */
@Singleton
final class Stock implements Jobs.Source {
  private static final Logger LOG = Logger.getLogger(Stock.class);
  private static final int MOST_FOR_AN_ITEM = 5_000;
  private static final Duration ONE_SPELL = Duration.ofSeconds(3);

  /** Looking for shortages takes about this share of the time, however large the database. */
  private static final int LOOKS_ONE_PART_IN = 100;

  private static final Duration LONGEST_REST = Duration.ofMinutes(1);

  /** An item with fewer spare variants than students who have yet to open its assignment. */
  record Shortage(Dealer.Slot slot, Notation notation, int missing) {}

  private final Sql sql;
  private final Dealer dealer;
  private final Workers workers;
  private final DrawnTasks drawn;
  private final boolean enabled;

  /** Versions that gave no variant. A student who opens one is told of the fault. */
  private final Set<Long> faulty = ConcurrentHashMap.newKeySet();

  private volatile Instant nextLook = Instant.MIN;

  Stock(
      Sql sql,
      Dealer dealer,
      Workers workers,
      DrawnTasks drawn,
      @ConfigProperty(name = "nerode.deal-ahead") boolean enabled) {
    this.sql = sql;
    this.dealer = dealer;
    this.workers = workers;
    this.drawn = drawn;
    this.enabled = enabled;
  }

  @Override
  public List<Task<?>> tasks() {
    return List.of(
        Tasks.recurring("deal-ahead", FixedDelay.ofSeconds(1))
            .execute(
                (job, context) -> {
                  boolean more = enabled;
                  while (more && !context.getSchedulerState().isShuttingDown()) {
                    more = fillUnlessResting();
                  }
                }),
        Tasks.recurring("forget-spares", FixedDelay.ofHours(1)).execute((job, context) -> tidy()));
  }

  /** Of assignments that are open or open within two days. Those about to open come first. */
  List<Shortage> shortages() {
    return sql.list(
        Shortage.class,
        """
        select a.id, i.id, i.version_id, c.empty_word, c.union_sign, stock.missing
        from assignment a
        join course c on c.id = a.course_id
        cross join lateral (
          select count(*) as students from member m
          where m.course_id = a.course_id and m.active and m.role = 'STUDENT'
            and not exists (select from grade where assignment_id = a.id and account_id = m.account_id)
          ) unopened
        join item i on i.assignment_id = a.id and unopened.students > 0
        left join pool o on o.id = i.pool_id and o.drawn
        cross join lateral (
          select least(?, ceil(unopened.students
              * coalesce(o.choose::numeric / nullif((select count(*) from item where pool_id = o.id and assignment_id = a.id), 0), 1)))
            - count(*) as missing
          from spare_variant where item_id = i.id and version_id = i.version_id) stock
        where coalesce(a.opens < now() + interval '2 days', true)
          and coalesce(a.late_until, a.due, 'infinity') > now() and stock.missing > 0
        order by case when a.opens > now() then a.opens end, a.published desc, a.id desc""",
        MOST_FOR_AN_ITEM);
  }

  /** Adds to each item in turn, so that a stock that is half made serves half the class whole. */
  void fill(List<Shortage> shortages, Instant until) {
    int most = shortages.stream().mapToInt(Shortage::missing).max().orElse(0);
    for (int round = 0; round < most && Instant.now().isBefore(until); round++) {
      for (Shortage shortage : shortages) {
        if (round < shortage.missing() && !faulty.contains(shortage.slot().versionId())) {
          workers.runBehind(() -> addOne(shortage));
        }
      }
    }
  }

  /** Drops what no student can be dealt any more. */
  void tidy() {
    sql.update(
        """
        delete from spare_variant s using item i join assignment a on a.id = i.assignment_id
        where i.id = s.item_id
          and (s.version_id <> i.version_id or coalesce(a.late_until, a.due) < now())""");
    drawn.forgetOld();
  }

  /** False if there is no more to do for now. */
  boolean fillUnlessResting() {
    if (nextLook.isAfter(Instant.now())) {
      return false;
    }
    try {
      return fillMostPressing();
    } catch (RuntimeException failure) {
      // Each failure is logged, perhaps to the very disk that is full.
      nextLook = Instant.now().plus(LONGEST_REST);
      throw failure;
    }
  }

  /** False if nothing was short. */
  private boolean fillMostPressing() {
    Instant began = Instant.now();
    List<Shortage> all =
        shortages().stream().filter(one -> !faulty.contains(one.slot().versionId())).toList();
    Instant now = Instant.now();
    if (all.isEmpty()) {
      Duration rest = Duration.between(began, now).multipliedBy(LOOKS_ONE_PART_IN);
      nextLook = now.plus(Collections.min(List.of(rest, LONGEST_REST)));
      return false;
    }
    long first = all.get(0).slot().assignmentId();
    fill(
        all.stream().filter(one -> one.slot().assignmentId() == first).toList(),
        now.plus(ONE_SPELL));
    return true;
  }

  private void addOne(Shortage shortage) {
    try {
      Variant variant = dealer.makeSpare(shortage.slot());
      for (Lang lang : Lang.values()) {
        drawn.given(this, variant, shortage.notation().voice(lang));
      }
    } catch (PersistenceException | QuarkusTransactionException databaseAway) {
      throw databaseAway;
    } catch (RuntimeException fault) {
      faulty.add(shortage.slot().versionId());
      LOG.warnf(Faults.redacted(fault), "Item %d cannot be dealt ahead", shortage.slot().itemId());
    }
  }
}
