package dev.nerode.fuzz;

import dev.nerode.notation.MachineReader;
import dev.nerode.notation.MachineType;
import dev.nerode.notation.ReadOptions;
import dev.nerode.notation.Reading;
import dev.nerode.notation.TextDecoder;
import dev.nerode.notation.TextWriter;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.theory.Alphabet;
import java.util.List;

/**
 * Any bytes as a machine, alone and inside an exercise. What is read must survive being written.
 */
public final class MachineFuzzer {
  private MachineFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    check(TextDecoder.decode(bytes));
  }

  static void check(String text) {
    MachineType expected = MachineType.values()[text.length() % MachineType.values().length];
    for (ReadOptions options :
        List.of(ReadOptions.NONE, ReadOptions.expecting(expected, Alphabet.of("01ab")))) {
      Fuzz.attempt(() -> MachineReader.read(text, options)).ifPresent(MachineFuzzer::writeAndRead);
    }
  }

  private static void writeAndRead(Reading reading) {
    reading.notices().forEach(notice -> Fuzz.say(notice.message()));
    String written = TextWriter.write(reading.machine());
    String again;
    try {
      again = TextWriter.write(MachineReader.read(written));
    } catch (UnreadableInput refusal) {
      again = refusal.reason().code().equals("too-large") ? written : refusal.getMessage();
    }
    if (!again.equals(written)) {
      throw new AssertionError(written + "came back as\n" + again);
    }
  }
}
