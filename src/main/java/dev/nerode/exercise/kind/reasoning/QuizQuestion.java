package dev.nerode.exercise.kind.reasoning;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Sheet;
import dev.nerode.text.Text;
import dev.nerode.theory.SeededRandom;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * One question of a quiz.
 *
 * @param right the values of the right options
 * @param several whether the student is told to choose all that apply
 */
record QuizQuestion(
    Text ask, List<Sheet.Option> options, List<String> right, boolean several, Text why) {
  private static final int MOST_OPTIONS = 12;

  static QuizQuestion read(Fields fields) {
    fields.allowOnly(Set.of("ask", "options", "answer", "several", "why"));
    Text ask = fields.translated("ask");
    Text why = fields.has("why") ? fields.translated("why") : Text.NONE;
    if (!fields.has("options")) {
      fields.text("answer");
      return new QuizQuestion(
          ask,
          List.of(
              new Sheet.Option("true", Text.of("quiz.true")),
              new Sheet.Option("false", Text.of("quiz.false"))),
          List.of(String.valueOf(fields.flag("answer", true))),
          false,
          why);
    }
    if (!(fields.values().get("options") instanceof List<?> written)
        || written.size() < 2
        || fields.exceeds(written.size(), MOST_OPTIONS)) {
      throw fields.fault("options", Text.of("quiz.bad-options", MOST_OPTIONS));
    }
    List<Sheet.Option> options =
        IntStream.range(0, written.size())
            .mapToObj(
                index ->
                    new Sheet.Option(
                        letter(index),
                        fields.with("options", written.get(index)).translated("options")))
            .toList();
    List<String> right =
        fields.texts("answer").stream()
            .map(value -> value.strip().toLowerCase(Locale.ROOT))
            .distinct()
            .sorted()
            .toList();
    if (right.isEmpty() || !options.stream().map(Sheet.Option::value).toList().containsAll(right)) {
      throw fields.fault("answer", Text.of("quiz.bad-answer", letter(options.size() - 1)));
    }
    return new QuizQuestion(
        ask, options, right, right.size() > 1 || fields.flag("several", false), why);
  }

  /** The same question, with its options in another order. */
  static Fields shuffled(Fields fields, SeededRandom random) {
    QuizQuestion question = read(fields);
    if (!fields.has("options")) {
      return fields;
    }
    List<Sheet.Option> order = random.shuffled(question.options());
    return fields
        .with("options", order.stream().map(Sheet.Option::label).toList())
        .with(
            "answer",
            IntStream.range(0, order.size())
                .filter(index -> question.isRight(order.get(index)))
                .mapToObj(QuizQuestion::letter)
                .toList());
  }

  boolean isRight(Sheet.Option option) {
    return right.contains(option.value());
  }

  /** The chance of guessing it. */
  double luck() {
    return 1.0 / (several ? (1 << options.size()) - 1 : options.size());
  }

  private static String letter(int index) {
    return Character.toString('a' + index);
  }
}
