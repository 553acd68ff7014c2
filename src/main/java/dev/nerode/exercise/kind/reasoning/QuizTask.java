package dev.nerode.exercise.kind.reasoning;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.SheetText;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.exercise.sheet.internal.Constancy;
import dev.nerode.exercise.sheet.internal.SheetTask;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Questions, numbered from 1. Credit counts the right ones beyond what guessing would get. */
record QuizTask(List<QuizQuestion> questions) implements SheetTask {
  @Override
  public Text statement() {
    return Text.of("quiz.statement", questions.size());
  }

  @Override
  public List<Block> givenWithQuestions() {
    List<Block> blocks = new ArrayList<>();
    for (int index = 0; index < questions.size(); index++) {
      blocks.add(new Block.Paragraph(label(index)));
      blocks.add(
          Block.listing(
              questions.get(index).options().stream()
                  .map(option -> Text.of("quiz.option", option.value(), option.label()))
                  .toList()));
    }
    return blocks;
  }

  @Override
  public Sheet form() {
    List<Sheet.Part> parts = new ArrayList<>();
    for (QuizQuestion question : questions) {
      int index = parts.size();
      parts.add(new Sheet.Choice(key(index), label(index), question.options(), question.several()));
    }
    return new Sheet(parts, false);
  }

  @Override
  public Result grade(String answer, Budget budget) {
    // People number answers as "1. a" or "1) a".
    return SheetTask.super.grade(
        answer.replaceAll("(?m)^(\\h*\\d{1,3})(?:[.)]-?|\\h*-|\\h+(?=\\p{L}))", "$1:"), budget);
  }

  @Override
  public Tally mark(SheetAnswer sheet, Budget budget) {
    Tally tally = new Tally();
    for (int index = 0; index < questions.size(); index++) {
      if (sheet.chosen(key(index)).equals(questions.get(index).right())) {
        tally.right();
        continue;
      }
      // No question builds on another, so each wrong one is named.
      Feedback wrong =
          sheet.line(key(index)).isBlank()
              ? Code.UNANSWERED.of("quiz.unanswered", key(index))
              : Code.WRONG_CHOICE.of("quiz.wrong", key(index));
      if (tally.hasMistake()) {
        tally.remark(wrong);
      }
      tally.wrong(wrong);
    }
    return tally;
  }

  @Override
  public double luck(SheetAnswer answer, Budget budget) {
    List<String> guessable = Constancy.guessable(form(), answer);
    return IntStream.range(0, questions.size())
        .mapToDouble(index -> guessable.contains(key(index)) ? questions.get(index).luck() : 0)
        .average()
        .orElseThrow();
  }

  @Override
  public SheetText solution(Budget budget) {
    SheetText text = SheetText.of(form());
    for (int index = 0; index < questions.size(); index++) {
      text = text.chosen(key(index), questions.get(index).right());
    }
    return text;
  }

  @Override
  public List<Text> damaged(SeededRandom random, Budget budget) {
    int index = random.below(questions.size());
    QuizQuestion question = questions.get(index);
    List<String> wrong =
        question.options().stream()
            .filter(option -> !question.isRight(option))
            .limit(1)
            .map(Sheet.Option::value)
            .toList();
    return List.of(solution(budget).chosen(key(index), wrong));
  }

  @Override
  public List<Block> explain(Budget budget) {
    List<Block> blocks = new ArrayList<>();
    for (int index = 0; index < questions.size(); index++) {
      QuizQuestion question = questions.get(index);
      blocks.add(new Block.Heading(label(index)));
      List<Text> right =
          question.options().stream().filter(question::isRight).map(Sheet.Option::label).toList();
      blocks.add(Block.paragraph("quiz.answer", Text.join("; ", right), question.why()));
    }
    return blocks;
  }

  private Text label(int index) {
    return Text.of(
        questions.get(index).several() ? "quiz.several" : "quiz.one",
        key(index),
        questions.get(index).ask());
  }

  private static String key(int index) {
    return String.valueOf(index + 1);
  }
}
