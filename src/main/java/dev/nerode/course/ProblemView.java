package dev.nerode.course;

import dev.nerode.exercise.bank.Variant;
import dev.nerode.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One student's problem. The variant holds its seed and its reference: show a student only its
 * statement, what it gives and its form, and its solution only if {@code solutionVisible}.
 *
 * @param poolChoose how many of its pool count, if the student chooses among them
 * @param terms with the student's extension
 * @param obstacle why no answer would be taken now; null if one would
 */
public record ProblemView(
    long id,
    long itemId,
    long assignmentId,
    String assignmentTitle,
    long courseId,
    Notation notation,
    Text title,
    Variant variant,
    double points,
    @Nullable Long poolId,
    @Nullable Integer poolChoose,
    Terms terms,
    Standing standing,
    @Nullable Text obstacle,
    boolean solutionVisible,
    boolean mayRedraw) {

  /** Null if there is no limit. */
  public @Nullable Integer attemptsLeft() {
    Integer limit = terms.maxAttempts();
    return limit == null ? null : Math.max(0, limit - standing.attempts());
  }
}
