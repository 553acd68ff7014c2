package dev.nerode.course;

import dev.nerode.store.Refusal;
import dev.nerode.theory.Budget;
import dev.nerode.theory.WorkLimitExceeded;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets work on automata use the processors, a bounded amount at a time. The work runs on the
 * caller's thread, which must hold no database connection.
 *
 * <p>Each person has one piece of work in line at a time, so people take turns. Work starts in the
 * quick lane; once it has spent a little of its budget it moves to the back of the slow lane, so
 * cheap answers never wait for a costly one. The move changes when work ends, never its result.
 */
@Singleton
public final class Workers {
  private static final long QUICK_UNITS = 1_000_000;
  private static final int MOST_FOR_ONE = 40;
  private static final int MOST_IN_SLOW_LINE = 60;

  /** Fewer than the server has threads, so that pages are still served when the line is full. */
  private static final int MOST_IN_ALL = 150;

  private static final Duration LONGEST_REST = Duration.ofSeconds(1);
  private static final int PROCESSORS = Runtime.getRuntime().availableProcessors();

  /**
   * More than there are processors. A turn lies idle until the next thread has woken, and while its
   * holder waits to lay out a diagram, so with fewer the line outgrows a machine that has time
   * left.
   */
  private final Semaphore quick = new Semaphore(PROCESSORS + 6, true);

  /** At most three, since each may hold a whole budget's memory. */
  private final Semaphore slow = new Semaphore(Math.max(1, Math.min(3, PROCESSORS / 2)), true);

  private final Map<Object, Person> people = new HashMap<>();

  /** On a thread that has its turn, gives the budgets for further work. */
  private final ThreadLocal<@Nullable Supplier<Budget>> running = new ThreadLocal<>();

  private int admitted;
  private long everAdmitted;

  private static final class Person {
    final Semaphore turn = new Semaphore(1, true);
    int admitted;
  }

  /**
   * Does work within a standard budget, or throws a {@link Refusal} that says when to try again.
   *
   * @param who takes turns with the others: an account's id, or a visitor's address
   */
  public <T> T run(Object who, Function<Budget, T> work) {
    Supplier<Budget> outer = running.get();
    if (outer != null) {
      // Work within work has its turn already. In line it would wait for itself.
      return work.apply(outer.get());
    }
    Person person = admit(who);
    person.turn.acquireUninterruptibly();
    try {
      Job job = new Job();
      running.set(job::newBudget);
      return job.run(work);
    } finally {
      running.remove();
      person.turn.release();
      leave(who, person);
    }
  }

  /** As {@link #run}, for long work that counts budgets of its own: it starts in the slow lane. */
  public <T> T runLong(Object who, Supplier<T> work) {
    return run(
        who,
        budget -> {
          budget.spend(QUICK_UNITS);
          return work.get();
        });
  }

  /** Does a short piece of work that nobody waits for. It takes no one's turn. */
  void runBehind(Runnable work) {
    Runnable rest = beginBehind();
    running.set(Budget::standard);
    try {
      work.run();
    } finally {
      running.remove();
    }
    rest.run();
  }

  /**
   * Begins a piece of work that nobody waits for, and gives what to run at its end. If anyone had
   * work meanwhile, that rests the thread, so that such work uses a tenth of a processor.
   */
  public Runnable beginBehind() {
    long before = everLeft();
    long began = System.nanoTime();
    return () -> {
      if (load() > 0 || everLeft() != before) {
        LockSupport.parkNanos(Math.min(9 * (System.nanoTime() - began), LONGEST_REST.toNanos()));
      }
    };
  }

  /** How much work is running or waiting. */
  public synchronized int load() {
    return admitted;
  }

  private synchronized long everLeft() {
    return everAdmitted - admitted;
  }

  private synchronized Person admit(Object who) {
    if (admitted >= MOST_IN_ALL) {
      throw busy();
    }
    Person person = people.computeIfAbsent(who, unused -> new Person());
    if (person.admitted >= MOST_FOR_ONE) {
      throw Refusal.tooMany("refusal.too-many", 2);
    }
    person.admitted++;
    everAdmitted++;
    admitted++;
    return person;
  }

  private synchronized void leave(Object who, Person person) {
    admitted--;
    if (--person.admitted == 0) {
      people.remove(who);
    }
  }

  private static Refusal busy() {
    return Refusal.unavailable("refusal.busy", 3);
  }

  private final class Job {
    private final Budget budget = newBudget();
    private Semaphore lane = quick;
    private boolean turnedAway;

    Budget newBudget() {
      return Budget.standard().withCheckpoint(QUICK_UNITS, this::changeLane);
    }

    <T> T run(Function<Budget, T> work) {
      lane.acquireUninterruptibly();
      try {
        T result = work.apply(budget);
        if (turnedAway) {
          throw busy();
        }
        return result;
      } catch (WorkLimitExceeded e) {
        throw turnedAway ? busy() : e;
      } finally {
        lane.release();
      }
    }

    private void changeLane() {
      if (lane == slow) {
        return;
      }
      if (slow.getQueueLength() >= MOST_IN_SLOW_LINE) {
        // Emptying the budget ends the work soon. What it then returns is thrown away.
        turnedAway = true;
        budget.spend(budget.left() + 1);
      }
      lane.release();
      lane = slow;
      lane.acquireUninterruptibly();
    }
  }
}
