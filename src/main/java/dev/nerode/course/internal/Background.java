package dev.nerode.course.internal;

import dev.nerode.course.Workers;
import jakarta.inject.Singleton;
import java.util.concurrent.Semaphore;
import java.util.function.Function;

/**
 * Runs long work behind the work that people wait for. It takes none of the {@link Workers}' lanes.
 * One step runs at a time, and each ends with the rest that {@link Workers#beginBehind} gives it.
 */
@Singleton
public final class Background {
  private final Semaphore turn = new Semaphore(1, true);
  private final Workers workers;

  /** Guarded by the turn. */
  private Runnable rest = () -> {};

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
    rest = workers.beginBehind();
  }

  private void endStep() {
    rest.run();
    turn.release();
  }
}
