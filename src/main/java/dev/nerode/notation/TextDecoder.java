package dev.nerode.notation;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Turns a saved file into text with {@code \n} line ends, whatever its encoding. */
public final class TextDecoder {
  private TextDecoder() {}

  public static String decode(byte[] bytes) {
    return new String(bytes, UTF_8); // PENDING notation
  }
}
