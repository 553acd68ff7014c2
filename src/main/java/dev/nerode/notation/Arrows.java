package dev.nerode.notation;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the arrows that join the two sides of a transition or a rule. */
final class Arrows {
  /** An arrow with nothing after it but a comma or a bracket is a Turing machine's move. */
  private static final Pattern ARROW =
      Pattern.compile(
          "(?=[:=→-])(?:::=|:=|(?<![,(])-->|(?<!,)=>|(?<!, ?)(?:->|→)|(?:->|→)(?!\\s*+(?:[,)|;]|$)))");

  private static final Pattern EQUALS = Pattern.compile("(?<=\\)\\s{0,8})=(?!\\s*+[,)])");
  private static final Pattern MARKS = Pattern.compile("[\\s|;,&*\"\\\\']*+");

  private Arrows() {}

  /**
   * Every arrow but one that only marks a table's start row; failing those, each = after a bracket.
   */
  static List<MatchResult> all(Snippet line) {
    Matcher marks = line.matcher(MARKS);
    int first = marks.lookingAt() && !line.stripped().startsWith("\"\"") ? marks.end() : 0;
    boolean possible = line.contains(">") || line.contains("→") || line.contains(":=");
    List<MatchResult> arrows = possible ? found(line, ARROW, first) : List.of();
    return arrows.isEmpty() && line.contains("=") ? found(line, EQUALS, 0) : arrows;
  }

  static Optional<MatchResult> first(Snippet line) {
    return all(line).stream().findFirst();
  }

  private static List<MatchResult> found(Snippet line, Pattern sign, int after) {
    List<MatchResult> found =
        line.matcher(sign)
            .results()
            .filter(arrow -> arrow.start() > after)
            .limit(Limits.TRANSITIONS.most() + 1L)
            .toList();
    Limits.TRANSITIONS.check(found.size());
    return found;
  }
}
