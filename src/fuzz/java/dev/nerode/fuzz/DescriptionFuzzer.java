package dev.nerode.fuzz;

import dev.nerode.notation.TextDecoder;
import dev.nerode.notation.described.DescriptionReader;

/** Languages described by properties or patterns. */
public final class DescriptionFuzzer {
  private DescriptionFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    String text = TextDecoder.decode(bytes);
    if (DescriptionReader.recognizes(text)) {
      MachineFuzzer.check(text);
    }
  }
}
