package dev.nerode.notation.described;

import dev.nerode.notation.UnreadableInput;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.described.Condition;
import dev.nerode.theory.described.DescribedLanguage;
import dev.nerode.theory.described.PatternLanguage;
import dev.nerode.theory.described.PropertyLanguage;
import dev.nerode.theory.described.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads texts of {@code type: properties} and {@code type: pattern}. */
public final class DescriptionReader {
  private static final int LONGEST_LINE = 400;
  private static final int MOST_LINES = 30;
  private static final Pattern TYPE =
      Pattern.compile(
          "(?imu)^[\\h\\p{Cf}]*(?:type|tipo)\\h*:\\h*(properties|propiedades|pattern|patr[oó]n)\\h*$");
  private static final Pattern ALPHABET = Pattern.compile("(?i) *(?:alphabet|alfabeto) *:(.*)");

  private DescriptionReader() {}

  /** Whether the text says that it is a description. */
  public static boolean recognizes(String text) {
    return TYPE.matcher(text).find();
  }

  /** Every line of properties must hold; any line of a pattern may. */
  public static DescribedLanguage read(String text) {
    Matcher type = TYPE.matcher(text);
    if (!type.find()) {
      throw new UnreadableInput(Code.SYNTAX.of("description.no-type"));
    }
    Alphabet declared = null;
    List<Cursor> body = new ArrayList<>();
    List<String> lines = text.lines().toList();
    for (int index = 0; index < lines.size(); index++) {
      String line = Signs.plain(lines.get(index));
      Matcher header = ALPHABET.matcher(line);
      if (line.isBlank() || line.strip().startsWith("#") || recognizes(line)) {
        continue;
      }
      if (line.length() > LONGEST_LINE || body.size() == MOST_LINES) {
        throw new UnreadableInput(
            Code.TOO_LARGE.of("description.too-large", MOST_LINES, LONGEST_LINE), index + 1, 0);
      }
      if (header.matches()) {
        declared = alphabet(header.group(1), index + 1);
      } else {
        body.add(new Cursor(line, index + 1));
      }
    }
    if (body.isEmpty()) {
      throw new UnreadableInput(Code.SYNTAX.of("description.empty"));
    }
    boolean isPattern = type.group(1).toLowerCase(Locale.ROOT).startsWith("pa");
    return isPattern ? pattern(body, declared) : properties(body, declared);
  }

  private static DescribedLanguage pattern(List<Cursor> lines, @Nullable Alphabet declared) {
    StringBuilder used = new StringBuilder();
    List<Shape> shapes =
        lines.stream().map(line -> new ShapeParser(line, declared, used).shape()).toList();
    return new PatternLanguage(declared == null ? Alphabet.of(used.toString()) : declared, shapes);
  }

  private static DescribedLanguage properties(List<Cursor> lines, @Nullable Alphabet declared) {
    if (declared == null) {
      throw new UnreadableInput(Code.SYNTAX.of("description.no-alphabet"));
    }
    List<Condition> parts = new ArrayList<>();
    for (Cursor line : lines) {
      parts.add(new PropertyParser(line, declared).conditions());
      line.expectEnd();
    }
    return new PropertyLanguage(declared, new Condition.All(parts).simplified());
  }

  /** Symbols between spaces, or between commas, with or without braces around them. */
  private static Alphabet alphabet(String text, int line) {
    boolean spaced =
        text.strip().matches("\\S( +\\S)*") && !text.strip().matches("\\{ .* }|\\S( , \\S)+");
    String symbols =
        (spaced ? text : text.strip().replaceAll("^\\{(.*)}$", "$1").replace(",", ""))
            .replace(" ", "");
    if (symbols.isEmpty()) {
      throw new UnreadableInput(Code.SYNTAX.of("description.no-alphabet"), line, 0);
    }
    return Alphabet.of(symbols);
  }
}
