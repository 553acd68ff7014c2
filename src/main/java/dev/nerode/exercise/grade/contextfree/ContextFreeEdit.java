package dev.nerode.exercise.grade.contextfree;

import dev.nerode.text.Feedback;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Machine;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** One small change to an answer: the machine that results, and what may be told of the change. */
record ContextFreeEdit(Machine result, Hint hint) {
  /** The sort of fault and the state or nonterminal at which it lies, but not its cure. */
  record Hint(String fault, String place) {
    Feedback feedback() {
      return Code.FAULT_LOCATION.of("cfjudge.edit-" + fault, place);
    }
  }

  ContextFreeEdit(Machine result, String fault, String place) {
    this(result, new Hint(fault, place));
  }

  /**
   * The sequences that differ from this one by one item dropped, changed, added, or moved by one.
   */
  static <T> Set<List<T>> neighbours(List<T> items, List<T> choices) {
    Set<List<T>> all = new LinkedHashSet<>();
    for (int at = 0; at <= items.size(); at++) {
      for (T choice : choices) {
        all.add(spliced(items, at, at, List.of(choice)));
        all.add(spliced(items, at, Math.min(at + 1, items.size()), List.of(choice)));
      }
      all.add(spliced(items, at, Math.min(at + 1, items.size()), List.of()));
      if (at + 1 < items.size()) {
        all.add(spliced(items, at, at + 2, List.of(items.get(at + 1), items.get(at))));
      }
    }
    all.remove(items);
    return all;
  }

  /** A copy with others in place of the items from one position up to another. */
  static <T> List<T> spliced(List<T> items, int from, int to, List<T> others) {
    List<T> changed = new ArrayList<>(items.subList(0, from));
    changed.addAll(others);
    changed.addAll(items.subList(to, items.size()));
    return changed;
  }

  /** Every sequence of that length, made only as it is visited. */
  static <T> void eachSequence(
      List<T> prefix, int length, List<T> choices, Consumer<List<T>> visit) {
    if (prefix.size() == length) {
      visit.accept(prefix);
    } else {
      choices.forEach(
          choice ->
              eachSequence(
                  spliced(prefix, prefix.size(), prefix.size(), List.of(choice)),
                  length,
                  choices,
                  visit));
    }
  }
}
