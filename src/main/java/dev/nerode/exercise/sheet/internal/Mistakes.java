package dev.nerode.exercise.sheet.internal;

import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.regular.Regex;
import dev.nerode.theory.regular.method.Regexes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Small changes that turn a right answer into a wrong one. */
public final class Mistakes {
  private Mistakes() {}

  public static Set<Integer> toggled(Set<Integer> set, int member) {
    Set<Integer> changed = new TreeSet<>(set);
    if (!changed.remove(member)) {
      changed.add(member);
    }
    return changed;
  }

  public static <T> List<T> replaced(List<T> list, int index, T value) {
    List<T> changed = new ArrayList<>(list);
    changed.set(index, value);
    return changed;
  }

  /** An expression that differs from this one on the empty word, or is not empty where it was. */
  public static Regex otherThan(Regex regex) {
    return Regexes.isNullable(regex) ? Regexes.NOTHING : Regexes.EMPTY_WORD;
  }

  /** Without one of its rows. */
  public static <T> List<T> shortened(List<T> rows, SeededRandom random) {
    List<T> fewer = new ArrayList<>(rows);
    fewer.remove(random.below(rows.size()));
    return fewer;
  }
}
