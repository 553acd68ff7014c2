package dev.nerode.exercise.grade.internal;

import dev.nerode.exercise.grade.Credit;
import dev.nerode.text.Feedback;
import dev.nerode.theory.Budget;
import java.util.List;
import java.util.Optional;

/**
 * What a family of machines can find out about an answer that is known to be wrong. These are facts
 * alone; {@link CreditPolicy} decides what they are worth. A fact that the budget does not reach is
 * left out.
 */
public interface Evidence {
  /**
   * Edits that mend the answer.
   *
   * @param size the answer's size, less any padding that the mended answer does not use
   * @param ofOneTransition whether it is one edit, of a transition
   * @param places where the edits lie, but not what they are
   */
  record Repair(int edits, int size, boolean ofOneTransition, List<Feedback> places) {}

  /** The answer's states, or what stands for them. */
  int size();

  int referenceSize();

  /** Why it earns nothing, if the answer treats every word alike. */
  Optional<Credit> trivial(Budget budget);

  Optional<Repair> repair(int mostEdits, Budget budget);

  /** The known slip that explains the answer. */
  Optional<Feedback> slip(Budget budget);

  /** For each length at which something is at stake, the share of it that the answer gets wrong. */
  List<Double> errorShares(Budget budget);

  /** Whatever else helps to find the fault. */
  default List<Feedback> furtherHints(Budget budget) {
    return List.of();
  }
}
