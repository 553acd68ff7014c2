package dev.nerode.exercise.kind.grammar.internal.deriving;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.kind.grammar.internal.deriving.DeriveKind.Ask;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.SheetText;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.exercise.sheet.internal.SheetTask;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import java.util.List;
import java.util.stream.Stream;

/** One derivation or tree of a given word. */
record DeriveTask(Deriver deriver, String word, Deriver.Work work) implements SheetTask {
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
  public Tally mark(SheetAnswer answer, Budget budget) {
    TypedWork.Progress progress =
        TypedWork.read(deriver, answer, key()).progress(deriver, word, work.steps(), budget);
    Tally tally = new Tally();
    progress
        .mistake()
        .ifPresentOrElse(mistake -> tally.wrong(mistake, progress.hint()), tally::right);
    tally.weigh(progress.share(), progress.credit());
    return tally;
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
  public List<Text> damaged(SeededRandom random, Budget budget) {
    return List.of(deriver.filled(SheetText.of(form()), key(), deriver.spoiled(work)));
  }

  private String key() {
    return deriver.ask() == Ask.TREE ? "tree" : "derivation";
  }
}
