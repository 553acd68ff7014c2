package dev.nerode.exercise.generate.contextfree;

import dev.nerode.exercise.Level;
import dev.nerode.text.Text;
import dev.nerode.theory.SeededRandom;
import java.util.List;
import java.util.stream.Stream;

/** Balanced brackets and their kin. All have a DPDA. */
final class Brackets {
  private static final List<String> ONE_KIND =
      List.of("level a Z deep AZ", "deep a A deep AA", "deep b A deep _", "deep _ Z level Z");
  private static final List<String> TWO_KINDS =
      List.of(
          "level a Z deep AZ",
          "level c Z deep BZ",
          "deep a AB deep A*",
          "deep c AB deep B*",
          "deep b A deep _",
          "deep d B deep _",
          "deep _ Z level Z");

  private Brackets() {}

  static Specimen draw(String letters, Level level, SeededRandom random) {
    String shape =
        random.pick(
            level.choose(
                List.of("balanced", "nonempty", "enclosed"),
                List.of("two-kinds", "filled", "prefixes"),
                List.of("no-outer-inside", "two-closers", "no-empty-pair")));
    String symbols = random.pick(List.of("()[]", "[]()", letters, letters));
    String two = symbols.substring(0, 2);
    String three = two + letters.charAt(2);
    Text text =
        Text.of(
            "cffamily.brackets-" + shape,
            symbols.charAt(0),
            symbols.charAt(1),
            symbols.charAt(2),
            symbols.charAt(3),
            letters.charAt(2));
    return switch (shape) {
      case "balanced" -> Specimen.sketched(text, two, List.of("S aSbS _"), "level", ONE_KIND);
      case "nonempty" ->
          Specimen.sketched(
              text, two, List.of("S SS aSb ab"), "level", after("start a Z deep AZ", ONE_KIND));
      case "enclosed" ->
          Specimen.sketched(
              text,
              two,
              List.of("S aAb", "A aAbA _"),
              "end",
              List.of("deep a ZA deep A*", "deep b A shut _", "shut _ A deep A", "shut _ Z end Z"));
      case "two-kinds" ->
          Specimen.sketched(text, symbols, List.of("S aSbS cSdS _"), "level", TWO_KINDS);
      case "filled" ->
          Specimen.sketched(
              text,
              three,
              List.of("S aSbS cS _"),
              "level",
              after("level c Z level Z", after("deep c A deep A", ONE_KIND)));
      case "prefixes" ->
          Specimen.sketched(
              text,
              two,
              List.of("S aS aSbS _"),
              "any",
              List.of("any a ZA any A*", "any b A any _"));
      case "two-closers" ->
          Specimen.sketched(
              text,
              two,
              List.of("S aSbSbS _"),
              "level",
              List.of(
                  "level a Z deep AAZ",
                  "deep a A deep AAA",
                  "deep b A deep _",
                  "deep _ Z level Z"));
      case "no-empty-pair" ->
          Specimen.sketched(
              text,
              three,
              List.of("S AS _", "A aASb c"),
              "level",
              List.of(
                  "level a Z fresh AZ",
                  "level c Z level Z",
                  "fresh a A fresh AA",
                  "fresh c A deep A",
                  "deep a A fresh AA",
                  "deep c A deep A",
                  "deep b A deep _",
                  "deep _ Z level Z"));
      default ->
          Specimen.sketched(
              text,
              symbols,
              List.of("S aSbS cAdS _", "A cAdA _"),
              "level",
              TWO_KINDS.stream().map(move -> move.replace("deep a AB", "deep a A")).toList());
    };
  }

  private static List<String> after(String move, List<String> moves) {
    return Stream.concat(Stream.of(move), moves.stream()).toList();
  }
}
