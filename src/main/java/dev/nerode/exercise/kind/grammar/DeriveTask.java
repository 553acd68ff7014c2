package dev.nerode.exercise.kind.grammar;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.kind.grammar.DeriveKind.Ask;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.SheetText;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import java.util.List;
import java.util.stream.Stream;

/** One derivation or tree of a given word. */
record DeriveTask(Deriver deriver, String word, Deriver.Work work) implements Task {
  @Override
  public Text statement() {
    return Text.of("derive.ask-" + Keywords.of(deriver.ask()), Text.word(word));
  }

  @Override
  public List<Block> given() {
    return List.of(deriver.figure());
  }

  @Override
  public Sheet form() {
    return Sheet.of(deriver.part(key(), Text.of("derive." + key())));
  }

  @Override
  public Result grade(String answer, Budget budget) {
    Attempt.Progress progress =
        Attempt.read(deriver, SheetAnswer.read(form(), answer), key())
            .progress(deriver, word, work.steps(), budget);
    return progress
        .mistake()
        .map(
            mistake ->
                Result.incorrect(0, List.of(mistake))
                    .plusHints(progress.hints())
                    .withCredit(progress.share(), progress.credit()))
        .orElse(Result.correct());
  }

  @Override
  public Text solution(Budget budget) {
    return deriver.filled(SheetText.of(form()), key(), work);
  }

  @Override
  public List<Block> explain(Budget budget) {
    Block method = Block.paragraph("derive.method-" + Keywords.of(deriver.ask()));
    return Stream.concat(Stream.of(method), deriver.shown(work, budget).stream()).toList();
  }

  @Override
  public List<String> damagedSolutions(SeededRandom random, Budget budget) {
    return List.of(
        deriver.filled(SheetText.of(form()), key(), deriver.spoiled(work)).in(Voice.ENGLISH));
  }

  private String key() {
    return deriver.ask() == Ask.TREE ? "tree" : "derivation";
  }
}
