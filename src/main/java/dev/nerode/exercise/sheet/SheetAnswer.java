package dev.nerode.exercise.sheet;

import dev.nerode.exercise.Sheet;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An answer to a {@link Sheet}, cut into its parts. A part that was left out is blank. */
public final class SheetAnswer {
  private static final int MOST_CHARACTERS = 200_000;
  private static final int MOST_LINES = 5_000;
  private static final Pattern KEYED = Pattern.compile("([^:=]{1,120})([:=])(.*)");
  private static final Pattern ODD_SPACE = Pattern.compile("[\\p{Zs}]");
  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");

  private final Sheet sheet;
  private final List<Text> keys;
  private final List<Text> labels;
  private final Map<String, List<Entry>> lines = new HashMap<>();

  private SheetAnswer(Sheet sheet) {
    this.sheet = sheet;
    this.keys = sheet.parts().stream().map(part -> Text.literal(part.key())).toList();
    this.labels = sheet.parts().stream().map(Sheet.Part::label).toList();
  }

  /** Reads an answer, which must have something in it, or throws {@link UnreadableInput}. */
  public static SheetAnswer read(Sheet sheet, String text) {
    SheetAnswer answer = readUnfinished(sheet, text);
    if (sheet.parts().stream().allMatch(answer::isBlank)) {
      throw new UnreadableInput(Code.SYNTAX.of("sheet.empty"));
    }
    return answer;
  }

  /** Reads a draft, or the turns of a game so far, which may be empty. */
  public static SheetAnswer readUnfinished(Sheet sheet, String text) {
    if (text.length() > MOST_CHARACTERS || text.lines().count() > MOST_LINES) {
      throw new UnreadableInput(Code.TOO_LARGE.of("sheet.too-large", MOST_CHARACTERS, MOST_LINES));
    }
    SheetAnswer answer = new SheetAnswer(sheet);
    answer.distribute(
        ODD_SPACE.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll(" ").lines().toList());
    return answer;
  }

  /** The value of a Line or a Tree. One that was typed over several lines is joined by spaces. */
  public Entry line(String key) {
    List<Entry> typed = steps(key);
    return typed.isEmpty()
        ? Entry.ABSENT
        : new Entry(
            typed.stream().map(Entry::text).collect(Collectors.joining(" ")), typed.get(0).line());
  }

  /** The lines of a Steps part, without the empty ones. */
  public List<Entry> steps(String key) {
    return linesOf(part(key)).stream()
        .map(line -> new Entry(line.text().strip(), line.line()))
        .toList();
  }

  /** The values of the options chosen in a Choice, in the sheet's order. */
  public List<String> chosen(String key) {
    Sheet.Choice choice = (Sheet.Choice) part(key);
    Entry typed = line(key);
    BitSet chosen = new BitSet();
    int whole = option(choice, typed.text());
    if (whole >= 0) {
      chosen.set(whole);
    } else {
      for (String name : typed.text().replaceAll("[{}]", "").split("[,;\\s]+", -1)) {
        int index = option(choice, name);
        if (index >= 0) {
          chosen.set(index);
        } else if (!Entry.isSignForNothing(name)) {
          throw typed.unreadable(
              Text.of(
                  "sheet.unknown-option",
                  name,
                  choice.options().stream()
                      .map(Sheet.Option::value)
                      .collect(Collectors.joining(", "))));
        }
      }
    }
    if (!choice.several() && chosen.cardinality() > 1) {
      throw typed.unreadable(Text.of("sheet.choose-one", key));
    }
    return chosen.stream().mapToObj(index -> choice.options().get(index).value()).toList();
  }

  /**
   * The rows of a Grid: one for each fixed name, in the sheet's order, or else as they were typed.
   */
  public List<Row> rows(String key) {
    return GridReader.read((Sheet.Grid) part(key), linesOf(part(key)));
  }

  /** The label of a part, if nothing is written in it. */
  Optional<Text> labelIfBlank(String key) {
    return Optional.of(part(key)).filter(this::isBlank).map(Sheet.Part::label);
  }

  private void distribute(List<String> text) {
    Sheet.Part current = sheet.parts().size() == 1 ? sheet.parts().get(0) : null;
    for (int index = 0; index < text.size(); index++) {
      Entry line = new Entry(text.get(index), index + 1);
      Matcher keyed = KEYED.matcher(line.text());
      Optional<Sheet.Part> opened =
          keyed.matches() ? partNamed(keyed.group(1), keyed.group(2), current) : Optional.empty();
      if (opened.isPresent()) {
        current = opened.get();
        if (lines.containsKey(current.key())) {
          throw line.unreadable(Text.of("sheet.repeated", keyed.group(1).strip()));
        }
        lines.put(current.key(), new ArrayList<>());
        line = new Entry(keyed.group(3).replaceFirst("^[\\s;,]+$", ""), index + 1);
      }
      if (line.text().isBlank()
          || line.text().strip().matches("```\\w*")
          || (current == null && line.text().startsWith("#"))) {
        continue;
      }
      if (current == null || (opened.isEmpty() && isStrayKey(keyed, current))) {
        throw line.unreadable(Text.of("sheet.no-key", Text.join("`, `", keys)));
      }
      lines.computeIfAbsent(current.key(), key -> new ArrayList<>()).add(line);
    }
  }

  /** A misspelled key would otherwise pass for more of the one-line part before it. */
  private boolean isStrayKey(Matcher keyed, Sheet.Part current) {
    return isOneLine(current)
        && !linesOf(current).isEmpty()
        && keyed.matches()
        && keyed.group(2).equals(":");
  }

  private Optional<Sheet.Part> partNamed(String name, String sign, Sheet.@Nullable Part current) {
    int byKey = Names.find(name, keys);
    int index = byKey >= 0 ? byKey : Names.find(name, labels);
    // Steps may be equations, whose left sides are not keys.
    return index < 0
        ? Optional.empty()
        : Optional.of(sheet.parts().get(index))
            .filter(
                part ->
                    sign.equals(":")
                        || (isOneLine(part) && (current == null || isOneLine(current))));
  }

  private static boolean isOneLine(Sheet.Part part) {
    return !(part instanceof Sheet.Grid || part instanceof Sheet.Steps);
  }

  private static int option(Sheet.Choice choice, String typed) {
    int byValue =
        Names.find(
            typed, choice.options().stream().map(option -> Text.literal(option.value())).toList());
    return byValue >= 0
        ? byValue
        : Names.find(typed, choice.options().stream().map(Sheet.Option::label).toList());
  }

  private boolean isBlank(Sheet.Part part) {
    return part instanceof Sheet.Grid grid
        ? rows(grid.key()).stream()
            .allMatch(
                row ->
                    (row.name().isBlank() || !grid.rowNames().isEmpty())
                        && row.cells().stream().allMatch(Entry::isBlank))
        : linesOf(part).isEmpty();
  }

  private List<Entry> linesOf(Sheet.Part part) {
    return lines.getOrDefault(part.key(), List.of());
  }

  private Sheet.Part part(String key) {
    return sheet.parts().stream()
        .filter(part -> part.key().equals(key))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no part " + key));
  }
}
