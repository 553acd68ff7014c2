package dev.nerode.exercise.kind.finite;

import dev.nerode.text.Text;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Says of one member why a set is not the right one. */
final class SetHint {
  private SetHint() {}

  /** For two sets that differ. */
  static Text of(List<String> names, Set<Integer> expected, Set<Integer> typed) {
    int member =
        IntStream.range(0, names.size())
            .filter(index -> expected.contains(index) != typed.contains(index))
            .findFirst()
            .orElseThrow();
    return Text.of(
        typed.contains(member) ? "finite.hint-extra" : "finite.hint-missing", names.get(member));
  }
}
