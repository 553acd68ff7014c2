package dev.nerode.exercise.kind.reasoning;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Kind;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.Task;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import java.util.List;
import java.util.Set;

/**
 * Choose among answers. A random quiz draws its questions from a pool, and shuffles their options.
 */
final class QuizKind implements Kind {
  @Override
  public String name() {
    return "quiz";
  }

  @Override
  public Set<String> settings() {
    return Set.of("questions");
  }

  @Override
  public Fields generate(Fields exercise, Level level, SeededRandom random, Budget budget) {
    Fields block = exercise.section("generate");
    block.allowOnly(Set.of("draw"));
    // A faulty question is refused at once, not only when some student draws it.
    int size = questions(exercise).size();
    int count = block.integer("draw", Math.min(size, level.choose(4, 5, 6)), 1, size);
    return Fields.NONE.with(
        "questions",
        random.shuffled(exercise.sections("questions")).subList(0, count).stream()
            .map(question -> Question.shuffled(question, random))
            .toList());
  }

  @Override
  public Task task(Fields exercise) {
    return new QuizTask(questions(exercise));
  }

  private static List<Question> questions(Fields exercise) {
    List<Question> questions = exercise.sections("questions").stream().map(Question::read).toList();
    if (questions.isEmpty()) {
      throw exercise.fault("questions", Text.of("fields.missing", "questions"));
    }
    return questions;
  }
}
