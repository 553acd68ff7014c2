package dev.nerode.exercise.kind.finite;

import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import dev.nerode.theory.regular.Regex;
import dev.nerode.theory.regular.method.Regexes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Small changes that turn a right answer into a wrong one. */
final class Mistakes {
  private Mistakes() {}

  static Set<Integer> toggled(Set<Integer> set, int member) {
    Set<Integer> changed = new TreeSet<>(set);
    if (!changed.remove(member)) {
      changed.add(member);
    }
    return changed;
  }

  static <T> List<T> replaced(List<T> list, int index, T value) {
    List<T> changed = new ArrayList<>(list);
    changed.set(index, value);
    return changed;
  }

  /** An expression that differs from this one on the empty word, or is not empty where it was. */
  static Regex otherThan(Regex regex) {
    return Regexes.isNullable(regex) ? Regexes.NOTHING : Regexes.EMPTY_WORD;
  }

  static List<String> written(Text... answers) {
    return Arrays.stream(answers).map(answer -> answer.in(Voice.ENGLISH)).toList();
  }
}
