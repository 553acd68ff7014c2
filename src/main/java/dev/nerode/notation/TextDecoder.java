package dev.nerode.notation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Turns a saved file into text with {@code \n} line ends, whatever its encoding. */
public final class TextDecoder {
  private static final int SAMPLE = 4096;

  private TextDecoder() {}

  /** Reads UTF-8, UTF-16 and UTF-32, with a byte-order mark or without, and else Windows-1252. */
  public static String decode(byte[] bytes) {
    String text =
        wideCharset(bytes).map(wide -> new String(bytes, wide)).orElseGet(() -> narrow(bytes));
    return (text.startsWith("\uFEFF") ? text.substring(1) : text)
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', '\n')
        .replace('\u0085', '\n')
        .replace('\u2028', '\n')
        .replace('\u2029', '\n');
  }

  private static Optional<Charset> wideCharset(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    // Without a mark, UTF-16 shows in the zero half of each Latin character.
    int sample = Math.min(bytes.length, SAMPLE);
    int[] zeros = new int[2];
    for (int at = 0; at < sample; at++) {
      zeros[at % 2] += bytes[at] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= sample / 8) {
      return Optional.empty();
    }
    return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
  }

  /** UTF-8 with a stray byte stays UTF-8, if more of its accents read so than do not. */
  private static String narrow(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    long broken = text.chars().filter(c -> c == '\uFFFD').count();
    long whole = text.chars().filter(c -> c > 0x7F).count() - broken;
    boolean utf8 =
        whole > broken
            || startsWith(bytes, 0xEF, 0xBB, 0xBF)
            || Arrays.equals(text.getBytes(UTF_8), bytes);
    return utf8 ? text : new String(bytes, Charset.forName("windows-1252"));
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(at -> (bytes[at] & 0xFF) == mark[at]);
  }
}
