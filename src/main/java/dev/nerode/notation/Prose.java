package dev.nerode.notation;

import dev.nerode.theory.Alphabet;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes away what people write around a machine: titles, bullets, numbering and remarks. */
final class Prose {
  private static final Pattern TITLE =
      Pattern.compile(
          "\\s*+(?:(?:Ejercicio|Exercise|Problema?|Question|Pregunta|Apartado|EJERCICIO) ?\\d[^=>→|\\t;]{0,80}+"
              + "|[\\p{L} ]{4,80}+:)[\\s;,]*+");
  private static final Pattern BULLET =
      Pattern.compile("\\s*+(?:[•➤▪·-]|\\(?\\d{1,3}[.)])\\s++(?=[\\p{L}(<*.{])");
  private static final Pattern BOLD = Pattern.compile("\\*\\*");
  private static final Pattern HASH = Pattern.compile("\\s(?=# ?\\p{L})");
  private static final Pattern REMARK =
      Pattern.compile("(?=.{0,80}?\\b\\p{Ll}{3})(?!.{0,80},[ LRS]++\\)?[ |]*+$)");
  private static final int MOST_HASHES = 4;
  private static final Pattern LEADING_DOT = Pattern.compile("(?:^ {0,9}|[\\t(])[.·] ?\\p{L}");
  private static final Pattern ANY_DOT =
      Pattern.compile("(?<=^ {0,9}|[\\t(])[.·](?= ?\\p{L})|(?<= )[.·](?=\\p{L})");

  private Prose() {}

  static List<Snippet> stripped(List<Snippet> lines, ReadOptions options) {
    Alphabet alphabet = options.alphabet();
    boolean hashIsSymbol =
        (alphabet != null && alphabet.contains('#'))
            || lines.stream().anyMatch(line -> withoutRemark(line, false).contains("#"));
    return lines.stream()
        .map(line -> withoutMarkup(withoutRemark(line, hashIsSymbol)))
        .filter(
            line ->
                !line.text().isBlank() && (!line.matches(TITLE) || Header.parse(line).isPresent()))
        .toList();
  }

  /** Where {@code #} is also a symbol, only one that is set apart begins a remark. */
  private static Snippet withoutRemark(Snippet line, boolean hashIsSymbol) {
    if (!line.contains("#")) {
      return line;
    }
    return line.matcher(HASH)
        .results()
        .limit(MOST_HASHES)
        .map(MatchResult::start)
        .filter(at -> !hashIsSymbol || line.shape().startsWith("  ", at - 1))
        .filter(at -> line.matcher(REMARK).region(at, line.length()).lookingAt())
        .findFirst()
        .map(at -> line.part(0, at))
        .orElse(line);
  }

  private static Snippet withoutMarkup(Snippet whole) {
    Matcher bullet = whole.matcher(BULLET);
    Snippet line = whole;
    if (bullet.lookingAt()) {
      Snippet item = whole.from(bullet.end());
      boolean listed =
          item.startsWith("**") || Arrows.first(item).isPresent() || Header.parse(item).isPresent();
      line = listed ? item : whole;
    }
    if (line.startsWith("**") && line.shape().indexOf("**", 3) > 0) {
      line = line.blanking(BOLD);
    }
    return line.startsWith("`") && line.shape().indexOf('`', 1) == line.length() - 1
        ? line.inside()
        : line;
  }

  /** Some write {@code .q0} and {@code .f} to keep a word processor from making capitals. */
  static void dropLeadingDots(List<Snippet> lines) {
    if (lines.stream()
        .anyMatch(
            line ->
                (line.contains(".") || line.contains("·")) && line.matcher(LEADING_DOT).find())) {
      lines.replaceAll(line -> line.blanking(ANY_DOT));
    }
  }
}
