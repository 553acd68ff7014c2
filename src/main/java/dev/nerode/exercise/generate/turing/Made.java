package dev.nerode.exercise.generate.turing;

import dev.nerode.exercise.Fields;
import dev.nerode.notation.described.DescriptionProse;
import dev.nerode.notation.described.DescriptionReader;
import dev.nerode.text.Text;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.described.DescribedLanguage;
import dev.nerode.theory.turing.TuringMachine;
import java.util.List;
import java.util.stream.Collectors;

/** The fields that the families of this package give back. */
final class Made {
  private Made() {}

  /** A described language, with a machine that decides it and the idea of that machine. */
  static Fields language(
      String type, String symbols, String lines, TuringMachine solution, Text idea) {
    DescribedLanguage language =
        DescriptionReader.read(
            "type: "
                + type
                + "\nalphabet: "
                + String.join(" ", symbols.split("", 0))
                + "\n"
                + lines);
    return Fields.NONE
        .with("machine", language)
        .with("description", DescriptionProse.of(language))
        .with("solution", solution)
        .with("explanation", idea);
  }

  /** A function, whose domain is what the machine accepts. */
  static Fields function(TuringMachine machine, Text description, Text idea) {
    return Fields.NONE
        .with("machine", machine)
        .with("computes", true)
        .with("description", description)
        .with("explanation", idea);
  }

  /** That many symbols of one of the usual alphabets, in a random order. */
  static String symbols(int count, SeededRandom random) {
    return random
        .shuffled(
            Alphabet.of(
                    random
                        .pick(count == 2 ? List.of("ab", "xy", "01") : List.of("abc", "xyz"))
                        .substring(0, count))
                .asList())
        .stream()
        .map(String::valueOf)
        .collect(Collectors.joining());
  }
}
