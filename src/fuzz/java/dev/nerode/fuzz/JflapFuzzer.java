package dev.nerode.fuzz;

import dev.nerode.notation.MachineReader;
import dev.nerode.notation.ReadOptions;
import dev.nerode.notation.TextDecoder;
import dev.nerode.notation.jflap.JflapReader;
import dev.nerode.notation.jflap.JflapWriter;

/** JFLAP files, read and written again. */
public final class JflapFuzzer {
  private JflapFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    String text = TextDecoder.decode(bytes);
    if (JflapReader.recognizes(text)) {
      MachineFuzzer.check(text);
      Fuzz.attempt(() -> JflapWriter.write(MachineReader.read(text, ReadOptions.NONE)))
          .ifPresent(MachineReader::read);
    }
  }
}
