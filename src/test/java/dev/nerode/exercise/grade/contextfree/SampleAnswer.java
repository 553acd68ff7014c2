package dev.nerode.exercise.grade.contextfree;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.exercise.Result;
import dev.nerode.exercise.grade.Judges;
import dev.nerode.notation.MachineReader;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** One answer from a file of model-written ones, with its reference. */
record SampleAnswer(String name, Machine reference, Machine answer) {
  static List<SampleAnswer> in(String file) {
    List<SampleAnswer> all = new ArrayList<>();
    for (String group : text(file).split("(?m)^== ", -1)) {
      String[] parts = group.split("(?m)^-- ", -1);
      for (int at = 1; at < parts.length; at++) {
        all.add(
            new SampleAnswer(
                title(parts[0]) + ": " + title(parts[at]), machine(parts[0]), machine(parts[at])));
      }
    }
    return all;
  }

  Result grade(Budget budget) {
    return Judges.compare(reference, answer, budget);
  }

  private static String title(String part) {
    return part.substring(0, part.indexOf('\n'));
  }

  private static Machine machine(String part) {
    return MachineReader.read(
        (part.contains("start:") ? "type: pda" : "type: grammar")
            + part.substring(part.indexOf('\n')));
  }

  private static String text(String file) {
    try (InputStream stream = SampleAnswer.class.getResourceAsStream("/contextfree/" + file)) {
      return new String(stream.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
