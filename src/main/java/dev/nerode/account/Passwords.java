package dev.nerode.account;

import dev.nerode.store.Refusal;
import dev.nerode.store.Secrets;
import io.quarkus.elytron.security.common.BcryptUtil;
import java.text.Normalizer;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Hashes passwords with bcrypt. It reads only 72 bytes, so it is given the password's digest. */
public final class Passwords {
  public static final int SHORTEST = 8;
  public static final int LONGEST = 256;
  private static final int LONGEST_QUEUE = 100;
  private static final Semaphore PROCESSORS =
      new Semaphore(Runtime.getRuntime().availableProcessors(), true);

  private Passwords() {}

  public static boolean isAcceptable(String password) {
    return password.length() >= SHORTEST && password.length() <= LONGEST;
  }

  /** For a password that an admin or the server sets. Refuses one that is too short or too long. */
  public static String hash(@Nullable String password) {
    return BcryptUtil.bcryptHash(digest(acceptable(password)));
  }

  /**
   * For a password that people choose for themselves, which must also be hard to guess. Call it
   * outside any transaction, since it may wait for a processor.
   */
  public static String hashChosen(@Nullable String password, String username, String name) {
    String chosen = acceptable(password);
    return inTurn(
        () -> {
          if (Guessability.isEasy(normal(chosen), username, name)) {
            throw Refusal.badInput("account.easy-password");
          }
          return hash(chosen);
        });
  }

  /** Bounds the processor time that anyone can have the server spend on hashing. */
  static <T> T inTurn(Supplier<T> work) {
    if (PROCESSORS.getQueueLength() > LONGEST_QUEUE) {
      throw Refusal.unavailable("refusal.busy", 5);
    }
    PROCESSORS.acquireUninterruptibly();
    try {
      return work.get();
    } finally {
      PROCESSORS.release();
    }
  }

  /** What {@link #matches} takes for a password that someone typed. */
  static String digestOfGuess(String password) {
    // Normalizing can make a text eighteen times as long. No password has the digest of nothing.
    return digest(password.length() > LONGEST * 4 ? "" : password);
  }

  /** Takes as long with no hash as with one, so that the time does not tell who has an account. */
  static boolean matches(String digest, @Nullable String hash) {
    if (hash == null) {
      BcryptUtil.bcryptHash(digest);
      return false;
    }
    return BcryptUtil.matches(digest, hash);
  }

  private static String acceptable(@Nullable String password) {
    if (password == null || !isAcceptable(password)) {
      throw Refusal.badInput("account.bad-password", SHORTEST, LONGEST);
    }
    return password;
  }

  private static String digest(String password) {
    return Secrets.digest(normal(password));
  }

  /** Keyboards differ in how they send an accented letter. */
  private static String normal(String password) {
    return Normalizer.normalize(password, Normalizer.Form.NFKC);
  }
}
