package dev.nerode.exercise.sheet.internal;

import dev.nerode.exercise.Result;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import java.util.List;

/** A task whose answer is a sheet, marked part by part. What needs no work earns nothing. */
public interface SheetTask extends Task {
  @Override
  Sheet form();

  Tally mark(SheetAnswer answer, Budget budget);

  /** Answers that can be written without doing the work: constant ones, and copies of the given. */
  default List<Text> guesses(Budget budget) {
    return List.of();
  }

  /** The share that luck alone gets right, in an answer that goes as far as this one. */
  default double luck(SheetAnswer answer, Budget budget) {
    return 0;
  }

  /** Readable answers that are sure to be wrong. */
  List<Text> damaged(SeededRandom random, Budget budget);

  @Override
  default List<String> damagedSolutions(SeededRandom random, Budget budget) {
    return damaged(random, budget).stream().map(text -> text.in(Voice.ENGLISH)).toList();
  }

  @Override
  default Result grade(String answer, Budget budget) {
    Sheet sheet = form();
    SheetAnswer typed = SheetAnswer.read(sheet, answer);
    Tally tally = mark(typed, budget);
    if (!tally.hasMistake()) {
      return tally.result();
    }
    if (tally.result().score() > 0
        && Constancy.holds(
            sheet, typed, () -> SheetAnswer.read(sheet, solution(budget).in(Voice.ENGLISH)))) {
      tally.weigh(0, Text.of("sheet.credit-constant"));
      return tally.result();
    }
    double free = luck(typed, budget);
    for (Text guess : guesses(budget)) {
      Result guessed =
          mark(SheetAnswer.readUnfinished(sheet, guess.in(Voice.ENGLISH)), budget).result();
      free = Math.max(free, guessed.isCorrect() ? 0 : guessed.score());
    }
    return tally.resultAbove(free);
  }
}
