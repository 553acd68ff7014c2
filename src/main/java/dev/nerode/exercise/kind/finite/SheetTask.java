package dev.nerode.exercise.kind.finite;

import dev.nerode.exercise.Result;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import dev.nerode.theory.Budget;
import java.util.List;

/** A task whose answer is a sheet, marked part by part. What needs no work earns nothing. */
interface SheetTask extends Task {
  @Override
  Sheet form();

  Tally mark(SheetAnswer answer, Budget budget);

  /** Answers that can be written without doing the work: constant ones, and copies of the given. */
  List<Text> guesses(Budget budget);

  @Override
  default Result grade(String answer, Budget budget) {
    Tally tally = mark(SheetAnswer.read(form(), answer), budget);
    if (!tally.hasMistake()) {
      return tally.result();
    }
    double free = 0;
    for (Text guess : guesses(budget)) {
      Result guessed =
          mark(SheetAnswer.readUnfinished(form(), guess.in(Voice.ENGLISH)), budget).result();
      free = Math.max(free, guessed.isCorrect() ? 0 : guessed.score());
    }
    return tally.resultAbove(free);
  }
}
