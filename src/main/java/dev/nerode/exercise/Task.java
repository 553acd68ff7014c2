package dev.nerode.exercise;

import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import java.util.List;
import java.util.Optional;

/**
 * One fixed exercise, ready to be shown, graded and explained. Immutable, and shared by threads.
 */
public interface Task {
  /** The server's move in a game, and the parts of the sheet that the student fills in next. */
  record Turn(Text says, List<String> nextParts) {}

  /**
   * What the student must do, in Markdown. An exercise's own {@code statement} replaces this, and
   * may quote it as <code>{task}</code>.
   */
  Text statement();

  /** What the student is given beside the statement. It never shows the solution. */
  default List<Block> given() {
    return List.of();
  }

  /** What is given where the sheet is not shown, as in plain text, so with any questions on it. */
  default List<Block> givenWithQuestions() {
    return given();
  }

  AnswerForm form();

  /** Grades an answer, or throws {@code UnreadableInput} or {@code WorkLimitExceeded}. */
  Result grade(String answer, Budget budget);

  /** A text that {@link #grade} finds correct. */
  Text solution(Budget budget);

  /** The solution step by step, as a lecturer would write it. */
  List<Block> explain(Budget budget);

  /**
   * Readable answers that are sure to be wrong. The bank's check sees that none is found correct.
   */
  List<String> damagedSolutions(SeededRandom random, Budget budget);

  /** For a game: the server's reply to the sheet as filled in so far. */
  default Optional<Turn> reply(String sheetSoFar, Budget budget) {
    return Optional.empty();
  }
}
