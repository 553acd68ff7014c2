package dev.nerode.exercise.kind.reasoning;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.text.Text;
import java.util.List;

/**
 * Choose among answers. A random quiz draws its questions from a pool, and shuffles their options.
 */
final class QuizKind {
  private QuizKind() {}

  static Fields generate(Fields exercise, Draw draw) {
    draw.allowOnly("draw");
    // A faulty question is refused at once, not only when some student draws it.
    int size = questions(exercise).size();
    int count =
        draw.settings().integer("draw", Math.min(size, draw.level().choose(4, 5, 6)), 1, size);
    return Fields.NONE.with(
        "questions",
        draw.random().shuffled(exercise.sections("questions")).subList(0, count).stream()
            .map(question -> QuizQuestion.shuffled(question, draw.random()))
            .toList());
  }

  static Task read(Fields exercise) {
    return new QuizTask(questions(exercise));
  }

  private static List<QuizQuestion> questions(Fields exercise) {
    List<QuizQuestion> questions =
        exercise.sections("questions").stream().map(QuizQuestion::read).toList();
    if (questions.isEmpty()) {
      throw exercise.fault("questions", Text.of("fields.missing", "questions"));
    }
    return questions;
  }
}
