package dev.nerode.exercise.kind.grammar.internal.parsing;

import dev.nerode.exercise.sheet.Entry;
import dev.nerode.exercise.sheet.Row;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.theory.Alphabet;
import java.util.List;
import java.util.regex.Pattern;

/** Brings the rows of a parse into one shape: stack, input and action, without LaTeX's dollars. */
final class ParseRows {
  private static final Pattern MATH = Pattern.compile("(?<!\\\\)\\$(.{1,1000}?)(?<!\\\\)\\$");

  private ParseRows() {}

  /** A parse begins with the whole word as its input, which shows the column if no header does. */
  static List<Row> of(SheetAnswer answer, String word, Alphabet alphabet) {
    List<Row> rows = answer.rows("parse");
    boolean inputFirst =
        !rows.isEmpty()
            && !word.isEmpty()
            && holds(plain(rows.get(0).name(), alphabet), word)
            && !holds(plain(rows.get(0).cells().get(0), alphabet), word);
    return rows.stream()
        .map(
            row -> {
              Entry first = plain(row.name(), alphabet);
              Entry second = plain(row.cells().get(0), alphabet);
              Entry action = plain(row.cells().get(1), alphabet);
              return inputFirst
                  ? new Row(second, List.of(first, action))
                  : new Row(first, List.of(second, action));
            })
        .toList();
  }

  /** Without its end marker, the word 0 could be the stack of an LR parser. */
  private static boolean holds(Entry cell, String word) {
    String text = cell.text().replace(" ", "");
    return text.equals(word + "$") || (text.equals(word) && !word.matches("\\p{L}?\\d+"));
  }

  private static Entry plain(Entry cell, Alphabet alphabet) {
    return alphabet.contains('\\')
        ? cell
        : new Entry(MATH.matcher(cell.text()).replaceAll("$1").replace("\\$", "$"), cell.line());
  }
}
