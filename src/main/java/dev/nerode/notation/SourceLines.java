package dev.nerode.notation;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Cuts a text into numbered lines, without comment lines, typesetting or LaTeX. Quoted text is
 * kept.
 */
final class SourceLines {
  private static final Pattern DOCUMENT = Pattern.compile("\\{\\\\rtf|%PDF-");
  private static final Pattern FAILED_FORMULA = Pattern.compile("(?:#NAME\\?|#¿NOMBRE\\?|#ERROR!)");
  private static final Pattern COMMENT = Pattern.compile("#|//|```");
  private static final Pattern LOOSE_SUBSCRIPT = Pattern.compile("(?<=\\p{L}) (?=[₀-₉])");

  private SourceLines() {}

  static List<Snippet> of(String text) {
    Limits.BYTES.check(text.length());
    Limits.LINES.check(text.lines().count());
    if (DOCUMENT.matcher(text).lookingAt()) {
      throw Snippet.of("", 1).error("not-text");
    }
    boolean amongFormulas =
        text.contains("$")
            && text.lines().anyMatch(line -> LatexSource.hasFormulas(Quoting.masked(line), false));
    List<Snippet> lines = new ArrayList<>();
    int number = 0;
    for (String raw : (Iterable<String>) text.lines()::iterator) {
      number++;
      String lead = raw.replace('\uFEFF', ' ').replace('\u00A0', ' ').strip();
      if (lead.startsWith("#") && FAILED_FORMULA.matcher(lead).lookingAt()) {
        throw Snippet.of(lead, number).error("failed-formula");
      }
      if (!lead.isEmpty() && !COMMENT.matcher(lead).lookingAt()) {
        Snippet line = line(raw, number, amongFormulas);
        int comment = line.shape().indexOf(" // ");
        LatexSource.rows(comment < 0 ? line : line.part(0, comment)).stream()
            .filter(row -> !row.text().isBlank())
            .forEach(lines::add);
        Limits.LINES.check(lines.size());
      }
    }
    return lines;
  }

  static Snippet line(String raw, int number, boolean amongFormulas) {
    Limits.WIDTH.check(raw.length());
    String text =
        Normalizer.normalize(raw, Normalizer.Form.NFC).replace('“', '"').replace('”', '"');
    String shape = Quoting.masked(text);
    boolean formulas = LatexSource.hasFormulas(shape, amongFormulas);
    StringBuilder plain = new StringBuilder();
    int from = 0;
    for (int open = shape.indexOf('"'); open >= 0; open = shape.indexOf('"', from)) {
      int close = Quoting.closing(text, open);
      if (close < 0) {
        break;
      }
      plain.append(untypeset(text.substring(from, open), formulas)).append(text, open, close + 1);
      from = close + 1;
    }
    Snippet line =
        Snippet.of(plain.append(untypeset(text.substring(from), formulas)).toString(), number);
    requireLegible(line);
    return line;
  }

  private static String untypeset(String part, boolean formulas) {
    String text = LatexSource.plain(Spelling.plain(part), formulas);
    return Spelling.isAscii(text) ? text : LOOSE_SUBSCRIPT.matcher(text).replaceAll("");
  }

  private static void requireLegible(Snippet line) {
    for (int at = 0; at < line.length(); at++) {
      char c = line.shape().charAt(at);
      if (c == '\uFFFD' || (Character.isISOControl(c) && c != '\t')) {
        throw new Snippet("", "", line.line(), at + 1).error("not-text");
      }
    }
  }
}
