package dev.nerode.store.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.store.Secrets;
import dev.nerode.store.Sql;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Optional;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/**
 * Seals a text so that its bearer can neither read nor change it, and any server can open it
 * (AES-GCM). The key is read as the server starts, so sealing goes on while the database is away.
 */
@Startup
@Singleton
public final class Seals {
  private static final SecureRandom RANDOM = new SecureRandom();
  private static final int NONCE_BYTES = 12;
  private static final int TAG_BYTES = 16;

  private final SecretKeySpec key;

  Seals(Sql sql) {
    sql.update(
        "insert into seal_key (id, secret) values (1, ?) on conflict do nothing", Secrets.random());
    String secret = sql.one(String.class, "select secret from seal_key");
    key = new SecretKeySpec(Base64.getUrlDecoder().decode(secret), "AES");
  }

  /** The result is safe in a cookie, and opens only for the very same purpose. */
  public String seal(String purpose, String text) {
    byte[] nonce = new byte[NONCE_BYTES];
    RANDOM.nextBytes(nonce);
    try {
      byte[] secret = cipher(Cipher.ENCRYPT_MODE, nonce, purpose).doFinal(text.getBytes(UTF_8));
      byte[] sealed =
          ByteBuffer.allocate(NONCE_BYTES + secret.length).put(nonce).put(secret).array();
      return Base64.getUrlEncoder().withoutPadding().encodeToString(sealed);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Empty for anything that we did not seal for this purpose. */
  public Optional<String> open(String purpose, String sealed) {
    try {
      byte[] bytes = Base64.getUrlDecoder().decode(sealed);
      if (bytes.length < NONCE_BYTES + TAG_BYTES) {
        return Optional.empty();
      }
      byte[] text =
          cipher(Cipher.DECRYPT_MODE, bytes, purpose)
              .doFinal(bytes, NONCE_BYTES, bytes.length - NONCE_BYTES);
      return Optional.of(new String(text, UTF_8));
    } catch (AEADBadTagException | IllegalArgumentException notOurs) {
      return Optional.empty();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  private Cipher cipher(int mode, byte[] nonce, String purpose) throws GeneralSecurityException {
    Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
    cipher.init(mode, key, new GCMParameterSpec(TAG_BYTES * Byte.SIZE, nonce, 0, NONCE_BYTES));
    cipher.updateAAD(purpose.getBytes(UTF_8));
    return cipher;
  }
}
