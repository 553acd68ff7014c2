package dev.nerode.exercise.generate.described;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Level;
import dev.nerode.theory.SeededRandom;
import java.util.List;

/** The settings that stand in where an author gives no template. */
final class StockTemplates {
  private static final List<String> PROPERTIES =
      List.of(
          "starts with $u",
          "ends with $v",
          "contains $w",
          "not contains $w",
          "not ends with $v",
          "count($a) mod $k = $r",
          "count($b) is odd",
          "count($b) >= $k",
          "count($a) <= $k",
          "count($a) = $k",
          "length mod $k = $r",
          "symbol 2 from the end is $a",
          "symbol $k is $b");

  private StockTemplates() {}

  /** One property when easy, and else two of them. */
  static Fields properties(Level level, SeededRandom random) {
    List<String> parts = random.shuffled(PROPERTIES).subList(0, level.choose(1, 2, 2));
    Fields parameters =
        Fields.NONE
            .with("u", "word 2..3")
            .with("v", "word 2..3")
            .with("w", "word 3")
            .with("k", "2..4")
            .with("r", "below $k");
    return Fields.NONE
        .with("template", String.join(random.percent(70) ? " and " : " or ", parts))
        .with("parameters", parameters)
        .with("states", level.choose("3..4", "5..6", "7..9"));
  }

  /** Regular patterns, so that an answer of any formalism can be asked for. */
  static Fields pattern(Level level, SeededRandom random) {
    List<String> templates =
        level.choose(
            List.of("$a^n $b^m | n >= $j, m >= $i", "($u)^n $a^m | n >= $i"),
            List.of("$a^n $b^m | n mod $k = $r, m >= $j", "$a^n $b^m | n + m is odd, n >= $j"),
            List.of(
                "$a^n $b^m | n + m mod $k = $r, m >= $j",
                "$a^n $b^m $a^p | n + p is even, m >= $j"));
    Fields parameters =
        Fields.NONE
            .with("u", "word 2")
            .with("i", "0..1")
            .with("j", "1..2")
            .with("k", "2..3")
            .with("r", "below $k");
    return Fields.NONE.with("template", random.pick(templates)).with("parameters", parameters);
  }
}
