package dev.nerode.notation;

import dev.nerode.theory.Machine;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A machine's text with the order of states and transitions taken out, for comparing. */
public final class Outline {
  private Outline() {}

  public static String of(Machine machine) {
    return TextWriter.write(machine)
        .lines()
        .filter(line -> !line.startsWith("states:"))
        .map(line -> line.matches("(start|accept|output): .*") ? sortedWords(line) : line)
        .sorted()
        .collect(Collectors.joining("\n"));
  }

  private static String sortedWords(String line) {
    return Stream.of(line.split(" ", -1)).sorted().collect(Collectors.joining(" "));
  }
}
