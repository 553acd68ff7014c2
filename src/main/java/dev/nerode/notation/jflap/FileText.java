package dev.nerode.notation.jflap;

import dev.nerode.notation.Reading;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.text.internal.Code;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The XML of a .jff file as it is being written. */
final class FileText {
  private static final int MARGIN = 80;
  private static final int SPACING = 140;

  private final Reading reading;
  private final StringBuilder body = new StringBuilder();
  private boolean inAutomaton;

  FileText(Reading reading) {
    this.reading = reading;
  }

  /**
   * Opens the automaton with its states. Those that the layout lacks go on a grid below the rest.
   */
  void states(List<String> names, int start, Set<Integer> accepting, List<String> outputs) {
    line(1, "<automaton>");
    inAutomaton = true;
    int columns = (int) Math.ceil(Math.sqrt(2.0 * names.size()));
    double top =
        reading.layout().values().stream()
            .mapToDouble(point -> point.y() + SPACING)
            .max()
            .orElse(MARGIN);
    int unplaced = 0;
    for (int state = 0; state < names.size(); state++) {
      Reading.Point point = reading.layout().get(names.get(state));
      if (point == null) {
        int row = unplaced / columns;
        int column = unplaced++ % columns;
        // Neighbours stand at different heights, so that straight edges miss the states between.
        point =
            new Reading.Point(
                MARGIN + column * SPACING, top + row * 2 * SPACING + column % 2 * SPACING);
      }
      List<String> parts =
          new ArrayList<>(
              List.of(element("x", coordinate(point.x())), element("y", coordinate(point.y()))));
      if (state == start) {
        parts.add(element("initial", ""));
      }
      if (accepting.contains(state)) {
        parts.add(element("final", ""));
      }
      if (!outputs.isEmpty()) {
        parts.add(element("output", outputs.get(state)));
      }
      group(
          2,
          "state",
          attribute("id", String.valueOf(state)) + attribute("name", names.get(state)),
          parts);
    }
  }

  private static String coordinate(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }

  void transition(int from, int to, String... label) {
    List<String> parts =
        new ArrayList<>(
            List.of(element("from", String.valueOf(from)), element("to", String.valueOf(to))));
    parts.addAll(List.of(label));
    group(2, "transition", "", parts);
  }

  void group(int depth, String name, String attributes, List<String> children) {
    line(depth, "<" + name + attributes + ">");
    children.forEach(child -> line(depth + 1, child));
    line(depth, "</" + name + ">");
  }

  void line(int depth, String xml) {
    body.append("\t".repeat(depth)).append(xml).append('\n');
  }

  String finish(String type, String variant) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n<structure"
        + attribute(JflapReader.ALPHABET, reading.machine().alphabet().symbols())
        + (variant.isEmpty() ? "" : attribute(JflapReader.VARIANT, variant))
        + ">\n\t"
        + element("type", type)
        + "\n"
        + body
        + (inAutomaton ? "\t</automaton>\n" : "")
        + "</structure>\n";
  }

  static String element(String name, String text) {
    return element(name, "", text);
  }

  static String element(String name, String attributes, String text) {
    return "<"
        + name
        + attributes
        + (text.isEmpty() ? "/>" : ">" + escaped(text) + "</" + name + ">");
  }

  private static String attribute(String name, String value) {
    return " " + name + "=\"" + escaped(value) + "\"";
  }

  private static String escaped(String text) {
    StringBuilder xml = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if ("<>&\"\t\n\r".indexOf(c) >= 0) {
        xml.append(c == '<' ? "&lt;" : c == '>' ? "&gt;" : c == '&' ? "&amp;" : "&#" + c + ";");
      } else if (c < ' '
          || c == 0xFFFE
          || c == 0xFFFF
          || Character.getType(c) == Character.SURROGATE) {
        throw refusal("reserved-symbol", String.format(Locale.ROOT, "U+%04X", c));
      } else {
        xml.appendCodePoint(c);
      }
    }
    return xml.toString();
  }

  /** An input symbol, which cannot be renamed, unless JFLAP gives it a meaning of its own. */
  static String literal(char symbol, String reserved) {
    if (reserved.indexOf(symbol) >= 0) {
      throw refusal("reserved-symbol", symbol);
    }
    return String.valueOf(symbol);
  }

  static UnreadableInput refusal(String name, Object... arguments) {
    return new UnreadableInput(Code.NOT_EXPORTABLE.of("jflap." + name, arguments));
  }
}
