package dev.nerode.fuzz;

import dev.nerode.exercise.bank.Bank;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.notation.MachineReader;
import dev.nerode.notation.jflap.JflapWriter;
import dev.nerode.text.Voice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Sound inputs from which each fuzzer starts. */
final class Seeds {
  private Seeds() {}

  static List<String> of(String fuzzer) throws IOException {
    return switch (fuzzer) {
      case "Machine" -> spellings();
      case "Jflap" ->
          spellings().stream()
              .flatMap(
                  text -> Fuzz.attempt(() -> JflapWriter.write(MachineReader.read(text))).stream())
              .distinct()
              .toList();
      case "Regex" -> List.of("(a+b)*abb", "(a|b)^+·[a-c]? ∪ λ", "{a,b}*\"+\"a^(3)∅");
      case "Description" ->
          List.of(
              "type: pattern\nalphabet: a b c\na^n b^m c^(n+m) : n >= 0, m > n",
              "type: pattern\nalphabet: a b\nw w^R",
              "type: properties\nalphabet: a b\ncontains ab and not ends with b\n#a = 2 #b");
      case "Exercise" -> Bank.bundled().all().stream().map(Exercise::source).toList();
      case "Answer" ->
          IntStream.range(0, AnswerFuzzer.VARIANTS.size())
              .mapToObj(
                  at -> at + "\n" + AnswerFuzzer.VARIANTS.get(at).solution().in(Voice.ENGLISH))
              .toList();
      default -> throw new IllegalArgumentException("no fuzzer is named " + fuzzer);
    };
  }

  private static List<String> spellings() throws IOException {
    List<String> texts = new ArrayList<>();
    for (String file : List.of("finite", "stacks-and-tapes", "grammars-and-expressions")) {
      String all = Files.readString(Path.of("src/test/resources/notation", file + ".txt"));
      texts.addAll(List.of(all.split("(?m)^(?:===|---|!!!) .*\n", -1)));
    }
    return texts;
  }
}
