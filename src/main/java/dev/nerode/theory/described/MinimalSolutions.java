package dev.nerode.theory.described;

import dev.nerode.theory.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The minimal non-zero solutions in natural numbers of A·x = 0 whose last unknown is at most 1.
 * Every such solution is a sum of them. The completion of Contejean and Devie (1994): a vector only
 * grows along a column that points back towards zero.
 */
final class MinimalSolutions {
  private MinimalSolutions() {}

  static List<List<Integer>> of(long[][] rows, int unknowns, Budget budget) {
    List<List<Integer>> solutions = new ArrayList<>();
    Set<List<Integer>> level = new LinkedHashSet<>();
    for (int unknown = 0; unknown < unknowns; unknown++) {
      level.add(raised(Collections.nCopies(unknowns, 0), unknown));
    }
    while (!level.isEmpty()) {
      budget.spend(4L * level.size() * unknowns * (20 + rows.length + solutions.size()));
      level.stream()
          .filter(x -> Arrays.stream(defect(rows, x)).allMatch(d -> d == 0))
          .forEach(solutions::add);
      Set<List<Integer>> next = new LinkedHashSet<>();
      for (List<Integer> vector : level) {
        long[] defect = defect(rows, vector);
        for (int unknown = 0; unknown < unknowns - vector.get(unknowns - 1); unknown++) {
          int column = unknown;
          if (IntStream.range(0, rows.length)
                  .mapToLong(row -> defect[row] * rows[row][column])
                  .sum()
              < 0) {
            next.add(raised(vector, unknown));
          }
        }
      }
      next.removeIf(vector -> solutions.stream().anyMatch(solution -> isBelow(solution, vector)));
      level = next;
    }
    return solutions;
  }

  private static long[] defect(long[][] rows, List<Integer> vector) {
    return Arrays.stream(rows)
        .mapToLong(
            row -> IntStream.range(0, row.length).mapToLong(at -> row[at] * vector.get(at)).sum())
        .toArray();
  }

  private static boolean isBelow(List<Integer> lower, List<Integer> upper) {
    return IntStream.range(0, lower.size()).allMatch(at -> lower.get(at) <= upper.get(at));
  }

  private static List<Integer> raised(List<Integer> vector, int unknown) {
    List<Integer> raised = new ArrayList<>(vector);
    raised.set(unknown, raised.get(unknown) + 1);
    return raised;
  }
}
