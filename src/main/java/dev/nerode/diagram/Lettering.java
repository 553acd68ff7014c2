package dev.nerode.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Estimates the room that text takes. It errs on the wide side, since the reader's font is unknown.
 */
final class Lettering {
  static final int SIZE = 15;
  static final double LINE = 18;

  /** The digits of a name such as {@code q0}, which are set as a subscript. */
  static final Pattern INDEX = Pattern.compile("(?<=(?<![\\p{L}\\d])\\p{L})\\d+(?![\\p{L}\\d])");

  private Lettering() {}

  static double width(String text) {
    return SIZE * text.codePoints().mapToDouble(Lettering::ems).sum();
  }

  static double width(List<String> lines) {
    return lines.stream().mapToDouble(Lettering::width).max().orElse(0);
  }

  static double height(List<String> lines) {
    return LINE * lines.size();
  }

  private static double ems(int character) {
    if (" ,.:;'|!/()[]{}ijltfr".indexOf(character) >= 0) {
      return 0.31;
    }
    if ("mwMW@%".indexOf(character) >= 0 || character >= 0x2190) {
      return 1;
    }
    return Character.isUpperCase(character) ? 0.74 : 0.58;
  }

  /** Breaks a long name into a block about as tall as wide, after commas where it has them. */
  static List<String> wrapped(String name) {
    int longest = Math.max(8, (int) Math.ceil(Math.sqrt(2.6 * name.length())));
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String piece : name.split("(?<=[,_ -])", -1)) {
      if (!line.isEmpty() && line.length() + piece.length() > longest) {
        lines.add(line);
        line = "";
      }
      line += piece;
      while (line.codePointCount(0, line.length()) > longest + 4) {
        int cut = line.offsetByCodePoints(0, longest);
        lines.add(line.substring(0, cut));
        line = line.substring(cut);
      }
    }
    lines.add(line);
    return lines;
  }
}
