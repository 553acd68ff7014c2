package dev.nerode.course.internal;

import dev.nerode.course.Workers;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;

/**
 * Runs long work behind the work that people wait for. It takes none of the {@link Workers}' lanes.
 * One step runs at a time, and while the workers are in use, steps get a tenth of one processor.
 */
@Singleton
public final class Background {
  private static final int RESTS_PER_STEP = 9;
  private static final long GLANCE_NANOS = Duration.ofMillis(2).toNanos();

  /** Answers come with gaps between them, in which the workers are not yet idle. */
  private static final long LULL_NANOS = Duration.ofMillis(200).toNanos();

  private final Semaphore turn = new Semaphore(1, true);
  private final Workers workers;

  /** These two are guarded by the turn. */
  private long stepBegan;

  private long busyUntil = System.nanoTime();

  Background(Workers workers) {
    this.workers = workers;
  }

  /**
   * Does work on this thread, which must hold no database connection and no lane.
   *
   * @param work is given what it must call between its steps, each of a budget's work at most
   */
  public <T> T run(Function<Runnable, T> work) {
    beginStep();
    try {
      return work.apply(
          () -> {
            endStep();
            beginStep();
          });
    } finally {
      endStep();
    }
  }

  private void beginStep() {
    turn.acquireUninterruptibly();
    stepBegan = System.nanoTime();
  }

  private void endStep() {
    long ended = System.nanoTime();
    long rest = RESTS_PER_STEP * (ended - stepBegan);
    while (isBusy()
        && System.nanoTime() - ended < rest
        && !Thread.currentThread().isInterrupted()) {
      LockSupport.parkNanos(Math.min(rest, GLANCE_NANOS));
    }
    turn.release();
  }

  private boolean isBusy() {
    long now = System.nanoTime();
    if (workers.load() > 0) {
      busyUntil = now + LULL_NANOS;
    }
    return busyUntil - now > 0;
  }
}
