package dev.nerode.course.authoring;

import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.text.Voice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the faults of an exercise file with a check that stops at the first. It blanks the part at
 * fault, which keeps every line's number, and checks again. It ends at a fault that may only follow
 * from what it has blanked.
 */
final class FaultSearch {
  private static final Pattern FIELD = Pattern.compile("([^\\s#:-][^:]*):\\s*(.*)");
  private static final Pattern KEY = Pattern.compile("\\s*([^\\s#:-][^:]*):.*");

  private final List<String> lines;
  private final Set<String> blankedKeys = new HashSet<>();
  private boolean changedTheTask;

  private FaultSearch(String source) {
    lines = new ArrayList<>(List.of(source.split("\n", -1)));
  }

  /** By line. The check may return its fault, or throw it. */
  static List<BadExercise> in(
      String source, int most, Function<String, Optional<BadExercise>> check) {
    FaultSearch search = new FaultSearch(source);
    List<BadExercise> faults = new ArrayList<>();
    while (faults.size() < most) {
      Optional<BadExercise> fault =
          search.run(check).filter(found -> faults.isEmpty() || search.isItsOwn(found));
      fault.ifPresent(faults::add);
      if (fault.isEmpty() || !search.blank(fault.get().line() - 1)) {
        break;
      }
    }
    faults.sort(Comparator.comparingInt(BadExercise::line));
    return faults;
  }

  private Optional<BadExercise> run(Function<String, Optional<BadExercise>> check) {
    try {
      return check.apply(String.join("\n", lines));
    } catch (BadExercise fault) {
      return Optional.of(fault);
    }
  }

  /**
   * What is missing is blamed on the first field, or named. What a generator takes depends on the
   * kind's own fields, and on the length of a list that it draws from.
   */
  private boolean isItsOwn(BadExercise fault) {
    int field = fieldAt(fault.line() - 1);
    String reason = fault.reason().in(Voice.ENGLISH);
    return field >= 0
        && fieldAt(field - 1) >= 0
        && !(changedTheTask && lines.get(field).startsWith("generate:"))
        && blankedKeys.stream().noneMatch(key -> reason.contains("`" + key + "`"));
  }

  /** Blanks the field that the line is in, or only its entry if it is a block of several. */
  private boolean blank(int line) {
    int field = fieldAt(line);
    if (field < 0 || lines.get(field).startsWith("kind:")) {
      return false;
    }
    int end = next(field, at -> FIELD.matcher(lines.get(at)).matches(), lines.size());
    int from = field;
    if (lines.get(field).matches("[^:]*:\\s*(#.*)?")) {
      int first = next(field, this::hasContent, end);
      IntPredicate beginsEntry = at -> hasContent(at) && indent(at) == indent(first);
      if (first <= line && next(first, beginsEntry, end) < end) {
        from = IntStream.rangeClosed(first, line).filter(beginsEntry).max().orElse(first);
        end = next(from, beginsEntry, end);
      }
    }
    Matcher key = KEY.matcher(lines.get(from));
    if (key.matches()) {
      blankedKeys.add(key.group(1).strip());
    }
    changedTheTask |=
        Exercise.COMMON_FIELDS.stream()
            .noneMatch(common -> lines.get(field).startsWith(common + ":"));
    Collections.fill(lines.subList(from, end), "");
    return true;
  }

  /** The line on which the top-level field that holds this line begins; -1 if there is none. */
  private int fieldAt(int line) {
    int at = line < lines.size() ? line : -1;
    while (at >= 0 && !FIELD.matcher(lines.get(at)).matches()) {
      at--;
    }
    return at;
  }

  private int next(int after, IntPredicate wanted, int end) {
    return IntStream.range(after + 1, end).filter(wanted).findFirst().orElse(end);
  }

  private boolean hasContent(int line) {
    return !lines.get(line).isBlank() && !lines.get(line).strip().startsWith("#");
  }

  private int indent(int line) {
    return lines.get(line).length() - lines.get(line).stripLeading().length();
  }
}
