package dev.nerode.exercise.kind.grammar;

import dev.nerode.theory.SeededRandom;
import java.util.ArrayList;
import java.util.List;

/** Damages a solution by leaving out one of its rows. */
final class Omission {
  private Omission() {}

  static <T> List<T> of(List<T> rows, SeededRandom random) {
    List<T> fewer = new ArrayList<>(rows);
    fewer.remove(random.below(rows.size()));
    return fewer;
  }
}
