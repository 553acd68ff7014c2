package dev.nerode.notation.described;

import dev.nerode.theory.described.Relation;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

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

  private static final String PLAIN = "0123456789+-()ijklmnprstR";
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁱʲᵏˡᵐⁿᵖʳˢᵗᴿ";
  private static final Pattern RAISED_RUN = Pattern.compile("[" + RAISED + "]+");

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
    StringBuilder raised = new StringBuilder();
    for (int symbol : exponent.replace(" ", "").chars().toArray()) {
      if (PLAIN.indexOf(symbol) < 0) {
        return Optional.empty();
      }
      raised.append(RAISED.charAt(PLAIN.indexOf(symbol)));
    }
    return Optional.of(raised.toString());
  }

  /** A line as pasted from a page, with carets for its superscripts and plain spaces and signs. */
  static String plain(String line) {
    return RAISED_RUN
        .matcher(line)
        .replaceAll(run -> "^(" + Normalizer.normalize(run.group(), Normalizer.Form.NFKC) + ")")
        .replaceAll("\\p{Cf}", "")
        .replaceAll("[\\p{Zs}\\t]", " ")
        .replaceAll("[−–]", "-")
        .replaceAll("[“”‘’]", "\"")
        .replace("==", "= ");
  }
}
