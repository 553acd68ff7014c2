package dev.nerode.http;

import dev.nerode.store.Refusal;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;

/**
 * Bounds the bytes of large bodies that requests hold at one time, so that together they cannot
 * fill the heap. No one caller gets more than a part of the room.
 */
@Singleton
final class BodyRoom {
  static final long FOR_ALL = 32_000_000;
  static final long FOR_ONE = 12_000_000;

  private final Map<Object, Long> held = new HashMap<>();
  private long total;

  /** Takes room, or throws a {@link Refusal} that says when to try again. */
  synchronized void take(Object who, long bytes) {
    if (held.getOrDefault(who, 0L) + bytes > FOR_ONE) {
      throw Refusal.tooMany("refusal.too-many", 2);
    }
    if (total + bytes > FOR_ALL) {
      throw Refusal.unavailable("refusal.busy", 3);
    }
    held.merge(who, bytes, Long::sum);
    total += bytes;
  }

  synchronized void giveBack(Object who, long bytes) {
    held.computeIfPresent(who, (same, before) -> before == bytes ? null : before - bytes);
    total -= bytes;
  }
}
