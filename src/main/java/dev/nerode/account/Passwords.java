package dev.nerode.account;

import dev.nerode.store.Refusal;
import dev.nerode.store.Secrets;
import io.quarkus.elytron.security.common.BcryptUtil;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/** Hashes passwords with bcrypt. It reads only 72 bytes, so it is given the password's digest. */
public final class Passwords {
  public static final int SHORTEST = 8;
  public static final int LONGEST = 256;

  private Passwords() {}

  public static boolean isAcceptable(String password) {
    return password.length() >= SHORTEST && password.length() <= LONGEST;
  }

  /** Refuses a password that is too short or too long. */
  public static String hash(@Nullable String password) {
    if (password == null || !isAcceptable(password)) {
      throw Refusal.badInput("account.bad-password", SHORTEST, LONGEST);
    }
    return BcryptUtil.bcryptHash(digest(password));
  }

  /** Takes as long with no hash as with one, so that the time does not tell who has an account. */
  static boolean matches(String password, @Nullable String hash) {
    if (hash == null) {
      BcryptUtil.bcryptHash(digest(password));
      return false;
    }
    return BcryptUtil.matches(digest(password), hash);
  }

  private static String digest(String password) {
    return Secrets.digest(Normalizer.normalize(password, Normalizer.Form.NFKC));
  }
}
