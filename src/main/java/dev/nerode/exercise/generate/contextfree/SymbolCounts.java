package dev.nerode.exercise.generate.contextfree;

import dev.nerode.exercise.Level;
import dev.nerode.text.Text;
import dev.nerode.theory.SeededRandom;
import java.util.List;
import java.util.stream.Stream;

/** Words in any order in which the counts of two symbols are compared. All have a DPDA. */
final class SymbolCounts {
  /** The stack holds the difference of the counts, and the state its sign. */
  private static final List<String> BALANCE =
      List.of(
          "even a Z more AZ",
          "even b Z less BZ",
          "more a A more AA",
          "less b B less BB",
          "more b A look _",
          "less a B look _",
          "look _ A more A",
          "look _ B less B",
          "look _ Z even Z");

  private static final String EQUAL = "E aEbE bEaE _";

  private SymbolCounts() {}

  static Specimen draw(String symbols, Level level, SeededRandom random) {
    String shape =
        random.pick(
            level.choose(
                List.of("equal", "equal-neutral"),
                List.of("more", "at-least", "one-more", "sum"),
                List.of("unequal", "twice", "two-more")));
    String two = symbols.substring(0, 2);
    String three = symbols.substring(0, 3);
    Text text =
        Text.of(
            "cffamily.counts-" + shape, symbols.charAt(0), symbols.charAt(1), symbols.charAt(2));
    return switch (shape) {
      case "equal" -> Specimen.sketched(text, two, List.of("S aSbS bSaS _"), "even", BALANCE);
      case "equal-neutral" ->
          Specimen.sketched(
              text,
              three,
              List.of("S aSbS bSaS cS _"),
              "even",
              plus("even c Z even Z", "more c A more A", "less c B less B"));
      case "more" -> Specimen.sketched(text, two, List.of("S EaS EaE", EQUAL), "more", BALANCE);
      case "at-least" ->
          Specimen.sketched(text, two, List.of("S aS aSbS bSaS _"), "even more", BALANCE);
      case "unequal" ->
          Specimen.sketched(
              text, two, List.of("S A B", "A EaA EaE", "B EbB EbE", EQUAL), "more less", BALANCE);
      case "one-more" -> Specimen.sketched(text, two, List.of("S EaE", EQUAL), "even", owing("B"));
      case "two-more" ->
          Specimen.sketched(text, two, List.of("S EaEaE", EQUAL), "even", owing("BB"));
      case "sum" ->
          Specimen.sketched(
              text,
              three,
              List.of("S aSBS BSaS _", "B b c"),
              "even",
              plus("even c Z less BZ", "less c B less BB", "more c A look _"));
      default ->
          Specimen.sketched(
              text,
              two,
              List.of("S SS aSaSb aSbSa bSaSa _"),
              "even",
              List.of(
                  "even a Z busy AZ",
                  "even b Z busy BBZ",
                  "busy a A busy AA",
                  "busy a B busy _",
                  "busy b B busy BBB",
                  "busy b A half _",
                  "half _ A busy _",
                  "half _ Z busy BZ",
                  "busy _ Z even Z"));
    };
  }

  private static List<String> plus(String... moves) {
    return Stream.concat(BALANCE.stream(), Stream.of(moves)).toList();
  }

  private static List<String> owing(String debt) {
    return Stream.concat(Stream.of("start _ Z less " + debt + "Z"), BALANCE.stream()).toList();
  }
}
