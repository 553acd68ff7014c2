package dev.nerode.exercise.grade;

import dev.nerode.exercise.Result;
import dev.nerode.text.Text;
import dev.nerode.theory.Machine;
import dev.nerode.theory.StateMachine;
import java.util.List;
import java.util.Optional;

/**
 * Partial credit for a wrong machine, with the one line that explains it. A judge takes the better
 * of two views: how few edits mend the answer, and how little of the language it gets wrong.
 */
public record Credit(double score, Text why) {
  /** For an answer that neither view finds close. */
  public static final Credit NONE = new Credit(0, Text.of("credit.none"));

  /** For an answer that accepts every word. */
  public static final Credit ACCEPTS_EVERYTHING = new Credit(0, Text.of("credit.everything"));

  /** For an answer that accepts no word. */
  public static final Credit ACCEPTS_NOTHING = new Credit(0, Text.of("credit.nothing"));

  /** An edit costs as much as this many states are worth, so one in four states leaves 0.625. */
  private static final double STATES_PER_EDIT = 1.5;

  private static final int SMALL_MACHINE = 4;

  /**
   * The view by edits. Sizes are counted in states, or in what stands for them. States beyond the
   * reference's do not make edits cheaper, so padding an answer gains nothing.
   */
  public static Credit ofEdits(int edits, int answerSize, int referenceSize) {
    return new Credit(
        Math.max(0, 1 - STATES_PER_EDIT * edits / weighedSize(answerSize, referenceSize)),
        Text.of("credit.edits", edits));
  }

  /** Whether a machine has enough states to accept everything or nothing by a slip. */
  public static boolean maySlipIntoTrivial(Machine answer) {
    return answer instanceof StateMachine machine && machine.states().size() >= SMALL_MACHINE;
  }

  /** The most edits that still earn something; a search need not go deeper. */
  public static int mostEdits(int answerSize, int referenceSize) {
    return (int) Math.ceil(weighedSize(answerSize, referenceSize) / STATES_PER_EDIT) - 1;
  }

  /**
   * The view by lengths: one less the mean share of errors.
   *
   * @param errorShares for each length at which either language has a word, from 0 to 1
   */
  public static Credit ofErrorShares(List<Double> errorShares) {
    double right = 1 - errorShares.stream().mapToDouble(Double::doubleValue).average().orElse(1);
    long percent = Math.min(99, Math.round(100 * right));
    return percent <= 0 ? NONE : new Credit(right, Text.of("credit.lengths", percent));
  }

  /**
   * The share of errors at one length, from counts or proportions of its words. The errors are set
   * against the words that both accept or those that both reject, whichever are fewer, so that a
   * thin or a thick language gives nothing away. Empty if neither accepts a word of this length.
   */
  public static Optional<Double> errorShare(double wrong, double bothAccept, double bothReject) {
    if (wrong == 0) {
      return bothAccept == 0 ? Optional.empty() : Optional.of(0.0);
    }
    return Optional.of(wrong / (wrong + Math.min(bothAccept, bothReject)));
  }

  /** The better of the two; this one if they are equal. */
  public Credit or(Credit other) {
    return other.score > score ? other : this;
  }

  public Result appliedTo(Result wrong) {
    return wrong.withCredit(score, why);
  }

  private static int weighedSize(int answerSize, int referenceSize) {
    return Math.max(1, Math.min(answerSize, Math.max(SMALL_MACHINE, referenceSize)));
  }
}
