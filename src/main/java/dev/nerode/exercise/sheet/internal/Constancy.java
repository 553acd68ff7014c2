package dev.nerode.exercise.sheet.internal;

import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.sheet.Entry;
import dev.nerode.exercise.sheet.Row;
import dev.nerode.exercise.sheet.SheetAnswer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Tells an answer that says the same throughout. Entries are compared with their like: down a
 * column, among a part's steps, among the sheet's lines, and among its choices.
 */
public final class Constancy {
  private static final String OF_SEVERAL = "choices of several";

  private Constancy() {}

  /** To repeat an entry only where the solution does is no sign of a guess. */
  static boolean holds(Sheet sheet, SheetAnswer answer, Supplier<SheetAnswer> solution) {
    Map<String, List<String>> alike = alike(sheet, answer);
    List<String> ofSeveral = alike.getOrDefault(OF_SEVERAL, List.of());
    // To pick some of one question's options, but not all, is to weigh each.
    if ((ofSeveral.size() == 1 && ofSeveral.get(0).contains(","))
        || alike.values().stream().map(Constancy::filled).anyMatch(Constancy::varies)) {
      return false;
    }
    // Its mistake then lies in what it repeats, whatever the solution is.
    if (alike.values().stream().allMatch(entries -> entries.size() > 1 && !entries.contains(""))) {
      return true;
    }
    Map<String, List<String>> solved = alike(sheet, solution.get());
    boolean repeats = false;
    for (Map.Entry<String, List<String>> group : alike.entrySet()) {
      List<String> right = solved.getOrDefault(group.getKey(), List.of());
      // Where a right entry may be blank, a blank says something.
      if (right.contains("") && varies(group.getValue())) {
        return false;
      }
      repeats |= isGuess(group.getValue(), right);
    }
    return repeats;
  }

  /**
   * The keys of the choices at which luck may have helped. It cannot at one that is left blank, but
   * an answer that is the same wherever it is given is a guess at them all.
   */
  public static List<String> guessable(Sheet sheet, SheetAnswer answer) {
    Map<String, String> given = new LinkedHashMap<>();
    for (Sheet.Part part : sheet.parts()) {
      if (part instanceof Sheet.Choice choice && !answer.line(part.key()).isBlank()) {
        given.put(part.key(), places(choice, answer.chosen(part.key())));
      }
    }
    return varies(given.values())
        ? List.copyOf(given.keySet())
        : sheet.parts().stream().map(Sheet.Part::key).toList();
  }

  /** The entries that are compared with each other, under a name for each group. */
  private static Map<String, List<String>> alike(Sheet sheet, SheetAnswer answer) {
    Map<String, List<String>> alike = new HashMap<>();
    for (Sheet.Part part : sheet.parts()) {
      if (part instanceof Sheet.Choice choice) {
        alike
            .computeIfAbsent(
                choice.several() ? OF_SEVERAL : "choices of one", unused -> new ArrayList<>())
            .add(places(choice, answer.chosen(part.key())));
      } else if (part instanceof Sheet.Grid grid) {
        List<List<String>> columns = columns(grid, answer.rows(part.key()));
        for (int column = 0; column < columns.size(); column++) {
          alike.put(
              "column %d of %d in %s".formatted(column, columns.size(), part.key()),
              columns.get(column));
        }
      } else if (part instanceof Sheet.Line) {
        alike
            .computeIfAbsent("lines", unused -> new ArrayList<>())
            .add(said(answer.line(part.key())));
      } else {
        alike.put(
            "steps of " + part.key(),
            answer.steps(part.key()).stream().map(Constancy::said).toList());
      }
    }
    return alike;
  }

  /**
   * The entries are the same but for blanks. One with no like, such as a tree, may be real work.
   */
  private static boolean isGuess(List<String> entries, List<String> right) {
    List<String> given = filled(entries);
    if (given.size() < 2) {
      return false;
    }
    // An entry that the solution lacks may be a right one in another spelling.
    boolean comparable = entries.size() == right.size() && right.contains(given.get(0));
    return comparable
        ? IntStream.range(0, right.size())
            .anyMatch(at -> !entries.get(at).isEmpty() && !entries.get(at).equals(right.get(at)))
        : given.size() > mostRepeats(filled(right));
  }

  private static List<String> filled(List<String> entries) {
    return entries.stream().filter(entry -> !entry.isEmpty()).toList();
  }

  private static int mostRepeats(List<String> entries) {
    return entries.stream()
        .mapToInt(entry -> Collections.frequency(entries, entry))
        .max()
        .orElse(0);
  }

  private static boolean varies(Collection<String> entries) {
    return entries.stream().distinct().count() > 1;
  }

  /** Options are compared by their place, since questions differ in what they offer. */
  private static String places(Sheet.Choice choice, List<String> chosen) {
    List<String> values = choice.options().stream().map(Sheet.Option::value).toList();
    return chosen.equals(values)
        ? "all"
        : chosen.stream()
            .map(value -> String.valueOf(values.indexOf(value)))
            .collect(Collectors.joining(","));
  }

  /** The cells of a lone row are compared with each other. */
  private static List<List<String>> columns(Sheet.Grid grid, List<Row> rows) {
    if (rows.size() == 1) {
      return List.of(rows.get(0).cells().stream().map(Constancy::said).toList());
    }
    return IntStream.range(0, grid.header().size() - 1)
        .mapToObj(
            column ->
                rows.stream()
                    .skip(grid.triangular() ? column : 0)
                    .map(row -> said(row.cells().get(column)))
                    .toList())
        .toList();
  }

  private static String said(Entry entry) {
    return entry.text().replace(" ", "");
  }
}
