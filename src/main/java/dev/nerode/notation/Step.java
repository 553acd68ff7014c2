package dev.nerode.notation;

import java.util.List;
import java.util.regex.Pattern;

/**
 * One transition as it was written, on a line or in a table's cell, before we know what kind of
 * machine it belongs to.
 *
 * @param reads the fields after the state: symbols, or a symbol and the top of the stack; none for
 *     the output of a Moore state
 */
record Step(Snippet from, List<Snippet> reads, Snippet result) {
  private static final Pattern COMMA = Pattern.compile(",");
  private static final Pattern NEXT_TUPLE =
      Pattern.compile(
          "(?<=\\))\\s{0,9}+[,;|∪]?\\s{0,9}+(?=\\(\\s*+(?:\\{|[\\p{L}\\p{N}\"_'.^]++\\s*+[,\\s]))");
  private static final Pattern NEXT_OPTION =
      Pattern.compile("(?<=[^,\\s]\\s{0,9})\\|(?=\\s*+[\\p{L}\\p{N}\"_']++\\s*+,)");
  private static final Pattern NOTHING = Pattern.compile("-{0,3}");

  /** A state's name and what follows it. */
  record Headed(Snippet state, Snippet rest) {
    static Headed of(Snippet text) {
      int end = text.isEmpty() ? 0 : text.closing(0) + 1;
      if (end == 0) {
        while (end < text.length() && ", \t;/|".indexOf(text.shape().charAt(end)) < 0) {
          end++;
        }
      }
      Snippet rest = text.from(end);
      return new Headed(text.part(0, end), rest.startsWith(",") ? rest.from(1) : rest);
    }
  }

  /** The fields of a list that has commas between them or, failing that, spaces. */
  static List<Snippet> fields(Snippet text) {
    return text.contains(",") && text.length() > 1 ? text.split(COMMA) : text.words();
  }

  /** Whether the result is a dash, the empty set or left out. */
  boolean leadsNowhere() {
    return result.matches(NOTHING) || Spelling.isEmptySet(result.text());
  }

  /** The results of {@code {(p, A), (q, B)}}, {@code (p, A)} or {@code p, A}, without brackets. */
  List<Headed> options() {
    if (leadsNowhere()) {
      return List.of();
    }
    Snippet all = result.isBetween('{', '}') && !isNamedSet() ? result.inside() : result;
    if (!all.isBetween('(', ')')) {
      return all.split(NEXT_OPTION).stream().map(Headed::of).toList();
    }
    return (all.isGroup('(') ? List.of(all) : all.split(NEXT_TUPLE))
        .stream().map(tuple -> Headed.of(tuple.without('(', ')'))).toList();
  }

  /** Whether the braces at the start close early, and so belong to a state's name. */
  private boolean isNamedSet() {
    return !result.inside().startsWith("(") && !result.isGroup('{');
  }
}
