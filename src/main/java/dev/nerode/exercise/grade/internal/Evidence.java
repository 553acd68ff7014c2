package dev.nerode.exercise.grade.internal;

import dev.nerode.exercise.grade.Credit;
import dev.nerode.text.Feedback;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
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
   * @param mended the machine after the edits, if the search made it
   * @param places where the edits lie, but not what they are
   */
  record Repair(int edits, int size, Optional<Machine> mended, List<Feedback> places) {}

  /**
   * A mistake that has a name.
   *
   * @param edits how many slips it weighs; 0 if there may be more wrong than this
   */
  record Slip(Feedback remark, int edits) {
    public Slip(Feedback remark) {
      this(remark, 1);
    }
  }

  /** The answer's states, or what stands for them. */
  int size();

  int referenceSize();

  /** The plainest right machine that is known, if its means say what the task takes. */
  Optional<? extends Machine> yardstick();

  /** Why it earns nothing, if the answer treats every word alike. */
  Optional<Credit> trivial(Budget budget);

  Headway headway(Budget budget);

  Optional<Repair> repair(int mostEdits, Budget budget);

  Optional<Slip> slip(Budget budget);

  /** If the answer is a right machine that was left unfinished, the share of it that is there. */
  default double shareBuilt(Budget budget) {
    return 0;
  }

  /** Whatever else helps to find the fault. */
  default List<Feedback> furtherHints(Budget budget) {
    return List.of();
  }
}
