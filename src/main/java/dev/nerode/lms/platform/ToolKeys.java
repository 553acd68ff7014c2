package dev.nerode.lms.platform;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import dev.nerode.account.SecurityLog;
import dev.nerode.account.SecurityLog.Event;
import dev.nerode.account.User;
import dev.nerode.store.Sql;
import jakarta.inject.Singleton;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Our signing keys. The next one and the last one are published along with the one in use, so a
 * platform that keeps a copy of the set is not caught out by a rotation.
 */
@Singleton
public final class ToolKeys {
  private static final int BITS = 2048;
  private static final int KEPT = 3;

  /** Moodle refuses a token from the future, and Canvas one that is five minutes old. */
  private static final Duration BACKDATED = Duration.ofSeconds(30);

  private static final Duration LIFETIME = Duration.ofMinutes(5);

  private final Sql sql;

  ToolKeys(Sql sql) {
    this.sql = sql;
  }

  /** The public halves, as a JWK set. */
  public String published() {
    return new JWKSet(List.<JWK>copyOf(keys())).toString(true);
  }

  public String idInUse() {
    return inUse().getKeyID();
  }

  /** Starts to use the next key, and returns its id. */
  public String rotate(User admin) {
    admin.requireAdmin();
    keys();
    sql.update("insert into lti_key (jwk) values (?)", generate());
    sql.update(
        "delete from lti_key where id not in (select id from lti_key order by id desc limit ?)",
        KEPT);
    SecurityLog.record(Event.LMS_KEY_ROTATED, "by", admin.id());
    return idInUse();
  }

  /** A token from us, as that platform's client, with these further claims. */
  public String sign(Platform platform, String audience, Map<String, ?> claims) {
    Instant now = Instant.now();
    Map<String, Object> all = new TreeMap<>(claims);
    all.put("iss", platform.clientId());
    all.put("sub", platform.clientId());
    all.put("aud", audience);
    all.put("iat", now.minus(BACKDATED).getEpochSecond());
    all.put("exp", now.plus(LIFETIME).getEpochSecond());
    RSAKey key = inUse();
    JWSHeader header =
        new JWSHeader.Builder(JWSAlgorithm.RS256)
            .type(JOSEObjectType.JWT)
            .keyID(key.getKeyID())
            .build();
    JWSObject token = new JWSObject(header, new Payload(Lti.write(all)));
    try {
      token.sign(new RSASSASigner(key));
    } catch (JOSEException e) {
      throw new IllegalStateException(e);
    }
    return token.serialize();
  }

  private RSAKey inUse() {
    return keys().get(1);
  }

  /** Newest first. The first two have fixed ids, so servers that start together agree on them. */
  private List<RSAKey> keys() {
    List<String> stored = sql.list(String.class, "select jwk from lti_key order by id desc");
    if (stored.isEmpty()) {
      sql.update(
          "insert into lti_key (id, jwk) values (-1, ?), (0, ?) on conflict do nothing",
          generate(),
          generate());
      return keys();
    }
    return stored.stream().map(ToolKeys::parse).toList();
  }

  private static String generate() {
    try {
      return new RSAKeyGenerator(BITS)
          .keyUse(KeyUse.SIGNATURE)
          .algorithm(JWSAlgorithm.RS256)
          .keyIDFromThumbprint(true)
          .generate()
          .toJSONString();
    } catch (JOSEException e) {
      throw new IllegalStateException(e);
    }
  }

  private static RSAKey parse(String jwk) {
    try {
      return RSAKey.parse(jwk);
    } catch (ParseException e) {
      throw new IllegalStateException("a stored key is damaged", e);
    }
  }
}
