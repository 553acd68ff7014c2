package dev.nerode.http;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.nerode.store.Refusal;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;

/**
 * Bounds how fast one account can make this server work and store: a token bucket, in bytes. It is
 * far above what a person does, so that only a runaway script meets it.
 */
@Singleton
final class Rates {
  /** What a request costs before its body. */
  static final int REQUEST = 4_000;

  static final long EACH_SECOND = 100L * REQUEST;
  static final long BURST = 20_000L * REQUEST;
  private static final Duration REFILL = Duration.ofSeconds(BURST / EACH_SECOND);

  /** For each account, when its bucket will be full again. */
  private final Cache<Long, Instant> fullAt =
      Caffeine.newBuilder().expireAfterWrite(REFILL).build();

  /** Throws a {@link Refusal}, at no cost, if the bucket does not hold that much. */
  void spend(long accountId, long bytes, Instant now) {
    Duration cost = Duration.ofNanos(bytes * 1_000_000_000 / EACH_SECOND);
    fullAt
        .asMap()
        .compute(
            accountId,
            (id, before) -> {
              Instant after = (before == null || before.isBefore(now) ? now : before).plus(cost);
              Duration overdrawn = Duration.between(now.plus(REFILL), after);
              if (overdrawn.compareTo(Duration.ZERO) > 0) {
                throw Refusal.tooMany("refusal.too-fast", (int) overdrawn.toSeconds() + 2);
              }
              return after;
            });
  }
}
