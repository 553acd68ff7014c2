package dev.nerode.course.insight;

import dev.nerode.exercise.Result;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.Variant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One exercise of an assignment, as its active students answered it.
 *
 * @param groups largest first; empty unless {@code grouped}
 * @param grouped whether the exercise is fixed and asks for a machine
 * @param complete false if there was more to compare than one request may
 */
public record Insight(
    long itemId,
    long assignmentId,
    Exercise exercise,
    Tallies.Counts counts,
    boolean grouped,
    List<Group> groups,
    List<Flag> flags,
    boolean complete) {

  /** Someone in the class. */
  public record Student(long id, String name) {}

  /** An answer as it was sent and graded, with the variant that it was sent for. */
  public record Sample(
      long submissionId, Student student, String answer, Variant variant, Result result) {}

  /**
   * Wrong answers that were shown to behave alike. Two groups were not always shown to differ.
   *
   * @param sample the commonest of its texts
   * @param testedUpTo null if they were proved alike; else they agree on every word up to this
   *     length
   * @param comment the commonest that the staff have left on them; may be empty
   * @param commented how many of them have it
   */
  public record Group(
      Sample sample,
      List<Student> students,
      List<Long> submissions,
      @Nullable Integer testedUpTo,
      String comment,
      int commented) {}

  /**
   * An answer that is not right for its own variant, and that the grader finds right for another.
   *
   * @param classmates those who were dealt that other variant
   */
  public record Flag(Sample sample, Variant theirs, List<Student> classmates, boolean seen) {}
}
