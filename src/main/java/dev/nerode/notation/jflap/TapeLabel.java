package dev.nerode.notation.jflap;

import dev.nerode.notation.Spelling;
import dev.nerode.theory.turing.TuringMachine.Move;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * What a drawn transition does on one tape. The blank is "".
 *
 * @param listed the symbols that it reads or, if negated, those that it does not; {@code ~} is the
 *     negation of none
 * @param variable where it stores the symbol read, or ""
 * @param write a symbol, a variable, or {@code ~} for the symbol read
 */
record TapeLabel(List<String> listed, boolean negated, String variable, String write, Move move) {
  static final String ANY = "~";

  static TapeLabel of(Element transition, int tape, String blank, Labels labels) {
    String read = part(transition, "read", tape);
    int brace = read.lastIndexOf('}');
    boolean stores = brace > 0 && brace < read.length() - 1;
    String variable = stores ? read.substring(brace + 1) : "";
    String match = stores ? read.substring(0, brace) : read;
    boolean negated = match.equals(ANY) || match.startsWith("!");
    String list = negated ? match.substring(1) : match;
    List<String> listed = new ArrayList<>();
    if (!match.equals(ANY)) {
      for (String item : list.length() > 1 ? list.split(",", -1) : new String[] {list}) {
        listed.add(symbol(list.length() > 1 ? item.strip() : item, blank, transition, labels));
      }
    }
    if (stores && !match.equals(ANY)) {
      labels.notice("variable", Labels.shown(read));
    } else if (listed.size() > 1) {
      labels.notice("several-labels", Labels.shown(read), ',');
    }
    if (transition.attribute("block").equals("true")) {
      return new TapeLabel(listed, negated, variable, ANY, Move.STAY);
    }
    return new TapeLabel(
        listed,
        negated,
        variable,
        symbol(part(transition, "write", tape), blank, transition, labels),
        move(transition, tape, labels));
  }

  private static String part(Element transition, String name, int tape) {
    return transition.all(name).stream()
        .filter(
            part ->
                part.attributes().getOrDefault("tape", "1").strip().equals(String.valueOf(tape)))
        .findFirst()
        .map(Element::text)
        .orElse("");
  }

  private static String symbol(String written, String blank, Element place, Labels labels) {
    String symbol =
        written.length() > 1 || Spelling.isEmptyWord(written) ? labels.word(written) : written;
    if (symbol.equals("□") || symbol.equals(blank)) {
      return "";
    }
    if (symbol.codePointCount(0, symbol.length()) > 1) {
      throw place.error("long-tape-symbol", Labels.shown(symbol));
    }
    return symbol;
  }

  private static Move move(Element transition, int tape, Labels labels) {
    String move = part(transition, "move", tape).strip();
    return switch (move.toUpperCase(Locale.ROOT)) {
      case "L", "LEFT" -> Move.LEFT;
      case "R", "RIGHT" -> Move.RIGHT;
      case "S", "STAY" -> Move.STAY;
      case "" -> {
        labels.notice("no-move");
        yield Move.RIGHT;
      }
      default -> throw transition.error("bad-move", Labels.shown(move));
    };
  }

  List<String> matches(Set<String> universe) {
    return negated ? universe.stream().filter(symbol -> !listed.contains(symbol)).toList() : listed;
  }

  /** Where labels overlap, a plain symbol goes before {@code !a}, and that before {@code ~}. */
  int vagueness() {
    return !negated ? 0 : listed.isEmpty() ? 2 : 1;
  }
}
