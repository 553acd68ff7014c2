package dev.nerode.lms.platform;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import jakarta.inject.Singleton;
import java.text.ParseException;
import java.time.Duration;
import java.util.Optional;

/** The platforms' public keys, fetched when they are needed. */
@Singleton
public final class PlatformKeys {
  private final Cache<String, JWKSet> sets =
      Caffeine.newBuilder().expireAfterWrite(Duration.ofHours(1)).build();

  /** Sets fetched again for an unknown key. Forged tokens must not make us flood a platform. */
  private final Cache<String, JWKSet> refetched =
      Caffeine.newBuilder().expireAfterWrite(Duration.ofSeconds(10)).build();

  private final Outbound outbound;

  PlatformKeys(Outbound outbound) {
    this.outbound = outbound;
  }

  /** By its id alone, since some platforms leave {@code alg} out of their keys. */
  public Optional<RSAKey> find(Platform platform, String keyId) {
    JWKSet set = sets.get(platform.keysUrl(), unused -> fetch(platform));
    if (set.getKeyByKeyId(keyId) == null) {
      set = refetched.get(platform.keysUrl(), unused -> fetch(platform));
      sets.put(platform.keysUrl(), set);
    }
    return set.getKeyByKeyId(keyId) instanceof RSAKey key ? Optional.of(key) : Optional.empty();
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
