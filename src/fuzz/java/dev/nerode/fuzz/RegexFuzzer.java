package dev.nerode.fuzz;

import dev.nerode.notation.ReadOptions;
import dev.nerode.notation.RegexReader;
import dev.nerode.notation.TextDecoder;

/** Regular expressions, under each meaning of the plus sign. */
public final class RegexFuzzer {
  private RegexFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    String text = TextDecoder.decode(bytes);
    for (ReadOptions.PlusMeans plus : ReadOptions.PlusMeans.values()) {
      Fuzz.attempt(() -> RegexReader.read(text, new ReadOptions(null, null, plus, null)));
    }
    MachineFuzzer.check("type: regex\n" + text);
  }
}
