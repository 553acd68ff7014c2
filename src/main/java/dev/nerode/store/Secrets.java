package dev.nerode.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;
import java.util.stream.Collectors;

/** Values that cannot be guessed, and digests of them. */
public final class Secrets {
  private static final SecureRandom RANDOM = new SecureRandom();

  /** No two of these are easily taken for each other. */
  private static final String READABLE = "abcdefghjkmnpqrstuvwxyz23456789";

  private Secrets() {}

  /** 256 bits, safe in addresses and cookies. */
  public static String random() {
    byte[] bytes = new byte[32];
    RANDOM.nextBytes(bytes);
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }

  /** For a person to copy: almost five bits a character. */
  public static String readable(int length) {
    return RANDOM
        .ints(length, 0, READABLE.length())
        .mapToObj(index -> READABLE.substring(index, index + 1))
        .collect(Collectors.joining());
  }

  public static long seed() {
    return RANDOM.nextLong() >>> 1;
  }

  /** SHA-256, in hexadecimal. */
  public static String digest(String text) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Compares in a time that does not tell where they differ. */
  public static boolean same(String one, String other) {
    return MessageDigest.isEqual(one.getBytes(UTF_8), other.getBytes(UTF_8));
  }
}
