package dev.nerode.exercise.kind.reasoning;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.sheet.Entry;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.neurons.Cell;
import dev.nerode.theory.neurons.Net;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A net as text: one cell a line, as in {@code r = e1 + 2e2 - e3 ≥ 1}. */
final class NetText {
  private static final int MOST_CELLS = 50;
  private static final String NAME = "\\p{L}[\\p{L}\\d']{0,19}";
  private static final Pattern CELL =
      Pattern.compile(
          "(" + NAME + ")[=:]\\[?\\(?([^<>≥=()]{1,500})\\)?(>=|=>|≥|>)([+-]?\\d{1,4})]?[.;,]?");
  private static final Pattern TERM =
      Pattern.compile("(^|[+-])(?:(\\d{1,4})[*·×]?)?(" + NAME + ")");

  private NetText() {}

  static Net read(List<String> inputs, List<Entry> lines) {
    if (lines.size() > MOST_CELLS) {
      throw new UnreadableInput(Code.TOO_LARGE.of("neurons.too-large", MOST_CELLS));
    }
    List<Cell> cells = lines.stream().map(NetText::cell).toList();
    Set<String> names = new HashSet<>(inputs);
    for (int index = 0; index < cells.size(); index++) {
      if (!names.add(cells.get(index).name())) {
        throw lines.get(index).unreadable(Text.of("neurons.repeated", cells.get(index).name()));
      }
    }
    for (int index = 0; index < cells.size(); index++) {
      for (String source : cells.get(index).weights().keySet()) {
        if (!names.contains(source)) {
          throw lines
              .get(index)
              .unreadable(Text.of("neurons.unknown", source, String.join(", ", inputs)));
        }
      }
    }
    return new Net(inputs, cells);
  }

  private static Cell cell(Entry line) {
    String text =
        Normalizer.normalize(line.text(), Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[−–—]", "-")
            .replace('⩾', '≥')
            .replaceAll("(?<![\\p{L}\\d])\\s+|\\s+(?![\\p{L}\\d])|(?<=\\b\\d{1,4})\\s+|_", "");
    Matcher cell = CELL.matcher(text);
    if (!cell.matches()) {
      throw line.unreadable(Text.of("neurons.not-a-cell"));
    }
    String sum = cell.group(2).equals("0") ? "" : cell.group(2);
    Map<String, Integer> weights = new LinkedHashMap<>();
    Matcher term = TERM.matcher(sum).useAnchoringBounds(false);
    for (int at = 0; at < sum.length(); at = term.end()) {
      if (!term.region(at, sum.length()).lookingAt()) {
        throw line.unreadable(Text.of("neurons.not-a-cell"));
      }
      weights.merge(
          term.group(3),
          Integer.parseInt(term.group(1) + Objects.requireNonNullElse(term.group(2), "1")),
          Integer::sum);
    }
    return new Cell(
        cell.group(1),
        weights,
        Integer.parseInt(cell.group(4)) + (cell.group(3).equals(">") ? 1 : 0));
  }

  static List<String> lines(Net net) {
    return net.cells().stream().map(NetText::line).toList();
  }

  static Block listing(Net net) {
    return new Block.Listing(Text.literal(String.join("\n", lines(net))));
  }

  static String line(Cell cell) {
    StringBuilder sum = new StringBuilder();
    cell.weights()
        .forEach(
            (source, weight) -> {
              sum.append(sum.isEmpty() ? (weight < 0 ? "-" : "") : (weight < 0 ? " - " : " + "));
              sum.append(Math.abs(weight) == 1 ? "" : String.valueOf(Math.abs(weight)))
                  .append(source);
            });
    return cell.name() + " = " + (sum.isEmpty() ? "0" : sum) + " ≥ " + cell.threshold();
  }
}
