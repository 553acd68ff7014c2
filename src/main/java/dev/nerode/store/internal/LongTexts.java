package dev.nerode.store.internal;

import dev.nerode.store.Refusal;
import jakarta.inject.Singleton;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Bounds the memory that requests fill with long stored texts at one time. Those that do not fit
 * wait their turn, and short texts never wait. Take room before a database connection, and once.
 */
@Singleton
public final class LongTexts {
  /** Up to so many bytes, a text is short. */
  public static final int SHORT = 250_000;

  private static final int ROOM = 128_000_000;

  /** A text is decoded, escaped and encoded on its way out, and each step makes a copy. */
  private static final int COPIES = 16;

  private static final int PATIENCE_SECONDS = 60;

  private final Semaphore free = new Semaphore(ROOM, true);

  /** Room that has been taken. */
  public final class Share implements AutoCloseable {
    private int held;

    private Share(int held) {
      this.held = held;
    }

    /** Gives back all but this, so that a slow reader holds only what is left to send. */
    public void keep(int bytes) {
      int kept = Math.min(held, bytes);
      free.release(held - kept);
      held = kept;
    }

    @Override
    public void close() {
      keep(0);
    }
  }

  /** Room to work on texts of so many stored bytes; or a {@link Refusal}, after a long wait. */
  public Share take(long bytes) {
    if (bytes <= SHORT) {
      return new Share(0);
    }
    int wanted = (int) Math.min(ROOM, bytes * COPIES);
    try {
      if (free.tryAcquire(wanted, PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        return new Share(wanted);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    throw Refusal.unavailable("refusal.busy", 3);
  }

  public <T> T with(long bytes, Supplier<T> work) {
    Share share = take(bytes);
    try (share) {
      return work.get();
    }
  }
}
