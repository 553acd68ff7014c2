package dev.nerode.lms.platform;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import jakarta.inject.Singleton;
import java.text.ParseException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** The platforms' public keys, fetched when they are needed. */
@Singleton
public final class PlatformKeys {
  private final AsyncCache<String, JWKSet> sets =
      Caffeine.newBuilder().expireAfterWrite(Duration.ofHours(1)).buildAsync();

  /** Sets fetched again for an unknown key. Forged tokens must not make us flood a platform. */
  private final AsyncCache<String, JWKSet> refetched =
      Caffeine.newBuilder().expireAfterWrite(Duration.ofSeconds(10)).buildAsync();

  private final Outbound outbound;

  PlatformKeys(Outbound outbound) {
    this.outbound = outbound;
  }

  /** By its id alone, since some platforms leave {@code alg} out of their keys. */
  public Optional<RSAKey> find(Platform platform, String keyId) {
    JWKSet set = shared(sets, platform);
    if (set.getKeyByKeyId(keyId) == null) {
      set = shared(refetched, platform);
      sets.synchronous().put(platform.keysUrl(), set);
    }
    return set.getKeyByKeyId(keyId) instanceof RSAKey key ? Optional.of(key) : Optional.empty();
  }

  /**
   * The first to ask fetches, on their own thread, and the others share the outcome. Under a lock,
   * each would in turn wait out a silent platform.
   */
  private JWKSet shared(AsyncCache<String, JWKSet> cache, Platform platform) {
    CompletableFuture<JWKSet> mine = new CompletableFuture<>();
    CompletableFuture<JWKSet> first = cache.asMap().putIfAbsent(platform.keysUrl(), mine);
    try {
      return (first == null ? mine.completeAsync(() -> fetch(platform), Runnable::run) : first)
          .join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private JWKSet fetch(Platform platform) {
    Reply reply =
        outbound.send(
            platform.origins(),
            new Outbound.Call(platform.keysUrl(), "", "application/json", null));
    try {
      return JWKSet.parse(reply.orThrow().body());
    } catch (ParseException e) {
      throw new LmsFailure(Trouble.UNREADABLE, platform.keysUrl());
    }
  }
}
