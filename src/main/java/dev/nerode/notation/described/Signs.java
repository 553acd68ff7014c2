package dev.nerode.notation.described;

import dev.nerode.text.internal.Scripts;
import dev.nerode.theory.described.Relation;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The signs of a description, as they are typed and as they are printed. */
final class Signs {
  /**
   * Each relation's signs: first as typed, last as printed. A longer sign comes before its start.
   */
  static final List<Map.Entry<Relation, List<String>>> RELATIONS =
      List.of(
          Map.entry(Relation.AT_MOST, List.of("<=", "⩽", "≤")),
          Map.entry(Relation.AT_LEAST, List.of(">=", "⩾", "≥")),
          Map.entry(Relation.UNEQUAL, List.of("!=", "<>", "≠")),
          Map.entry(Relation.LESS, List.of("<")),
          Map.entry(Relation.GREATER, List.of(">")),
          Map.entry(Relation.EQUAL, List.of("=")));

  private Signs() {}

  static String of(Relation relation, boolean printed) {
    List<String> signs =
        RELATIONS.stream()
            .filter(entry -> entry.getKey() == relation)
            .findFirst()
            .orElseThrow()
            .getValue();
    return signs.get(printed ? signs.size() - 1 : 0);
  }

  /** The exponent in superscript, if Unicode has one for each of its characters. */
  static Optional<String> raised(String exponent) {
    return Optional.of(exponent.replace(" ", "")).filter(Scripts::canRaise).map(Scripts::raised);
  }

  /** A line as pasted from a page, with carets for its superscripts and plain spaces and signs. */
  static String plain(String line) {
    return Scripts.withCarets(line)
        .replaceAll("\\p{Cf}", "")
        .replaceAll("[\\p{Zs}\\t]", " ")
        .replaceAll("[−–]", "-")
        .replaceAll("[“”‘’]", "\"")
        .replace("==", "= ");
  }
}
