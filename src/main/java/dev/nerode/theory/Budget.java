package dev.nerode.theory;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A counted allowance of work. Counting, unlike a clock, gives the same grade on a busy server.
 *
 * <p>One unit is about one inner-loop step: a few nanoseconds and at most a few retained bytes.
 * Dearer steps, such as a hash-table insertion, spend several. Not thread-safe.
 */
public final class Budget {
  private static final long STANDARD = 50_000_000;

  private final @Nullable Budget parent;
  private long left;
  private long checkpointAt = -1;
  private Runnable checkpoint = () -> {};

  private Budget(long units, @Nullable Budget parent) {
    this.left = units;
    this.parent = parent;
  }

  public static Budget of(long units) {
    return new Budget(units, null);
  }

  /** What one grading, or the making of one variant, may spend. */
  public static Budget standard() {
    return of(STANDARD);
  }

  /**
   * This budget, which runs the action once, when that much more is spent. It lets a caller make
   * costly work wait.
   */
  public Budget withCheckpoint(long units, Runnable action) {
    checkpointAt = left - units;
    checkpoint = action;
    return this;
  }

  /** A part of this budget for work that may fail without ending the whole. */
  public Budget portion(long atMost) {
    return new Budget(Math.min(atMost, left), this);
  }

  /** Counts work, and throws {@link WorkLimitExceeded} if there is not that much left. */
  public void spend(long units) {
    long granted = Math.min(units, left);
    for (Budget budget = this; budget != null; budget = budget.parent) {
      budget.left = Math.max(0, budget.left - granted);
      if (budget.left <= budget.checkpointAt) {
        budget.checkpointAt = -1;
        budget.checkpoint.run();
      }
    }
    if (granted < units) {
      throw new WorkLimitExceeded();
    }
  }

  public long left() {
    return left;
  }

  /** Does optional work within a portion; empty if the portion was not enough. */
  public <T> Optional<T> attempt(long atMost, Function<Budget, T> work) {
    try {
      return Optional.of(work.apply(portion(atMost)));
    } catch (WorkLimitExceeded e) {
      return Optional.empty();
    }
  }
}
