package dev.nerode.exercise.generate.contextfree;

import dev.nerode.exercise.Level;
import dev.nerode.text.Text;
import dev.nerode.theory.SeededRandom;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Words whose second half mirrors the first, around a marker or with none. */
final class Palindromes {
  private static final List<String> PUSHING = List.of("in a ZAB in A*", "in b ZAB in B*");
  private static final List<String> MIRROR =
      List.of("out a A out _", "out b B out _", "out _ Z end Z");

  private Palindromes() {}

  static Specimen draw(String symbols, Level level, SeededRandom random) {
    String shape =
        random.pick(
            level.choose(
                List.of("marked", "marked-twice"),
                List.of("even", "odd", "any", "marked-run", "marked-swapped"),
                List.of("swapped", "not", "marked-doubled")));
    String two = symbols.substring(0, 2);
    Text description =
        Text.of(
            "cffamily.mirror-" + shape, symbols.charAt(0), symbols.charAt(1), symbols.charAt(2));
    Function<List<String>, Specimen> sketch =
        parts ->
            Specimen.sketched(
                description,
                shape.startsWith("marked") ? symbols.substring(0, 3) : two,
                List.of(parts.get(0).split(", ")),
                shape.equals("marked-run") ? "end only" : "end",
                Stream.of(PUSHING, parts.subList(1, parts.size()), closing(shape))
                    .flatMap(List::stream)
                    .toList());
    return sketch.apply(
        switch (shape) {
          case "marked" -> List.of("S aSa bSb c", "in c ZAB out *");
          case "marked-twice" -> List.of("S aSa bSb cc", "in c ZAB mid *", "mid c ZAB out *");
          case "marked-run" ->
              List.of(
                  "S aSa bSb C, C cC c",
                  "in c AB mid *",
                  "in c Z only Z",
                  "mid c AB mid *",
                  "mid a A out _",
                  "mid b B out _");
          case "marked-swapped" -> List.of("S aSb bSa c", "in c ZAB out *");
          case "marked-doubled" -> List.of("S aSaa bSbb c", "in c ZAB out *");
          case "even" -> List.of("S aSa bSb _", "in _ ZAB out *");
          case "odd" -> List.of("S aSa bSb a b", "in a ZAB out *", "in b ZAB out *");
          case "any" ->
              List.of("S aSa bSb a b _", "in _ ZAB out *", "in a ZAB out *", "in b ZAB out *");
          case "swapped" -> List.of("S aSb bSa _", "in _ ZAB out *");
          default ->
              List.of(
                  "S aSa bSb aAb bAa, A aA bA _",
                  "in _ AB same *",
                  "in a AB same *",
                  "in b AB same *");
        });
  }

  private static List<String> closing(String shape) {
    return switch (shape) {
      case "swapped", "marked-swapped" ->
          List.of("out b A out _", "out a B out _", "out _ Z end Z");
      case "marked-doubled" ->
          List.of(
              "out a A half A",
              "out b B half B",
              "half a A out _",
              "half b B out _",
              "out _ Z end Z");
      case "marked-run" -> Stream.concat(MIRROR.stream(), Stream.of("only c Z only Z")).toList();
      case "not" ->
          List.of(
              "same a A same _",
              "same b B same _",
              "same a B out _",
              "same b A out _",
              "out a AB out _",
              "out b AB out _",
              "out _ Z end Z");
      default -> MIRROR;
    };
  }
}
