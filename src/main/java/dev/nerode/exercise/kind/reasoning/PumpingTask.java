package dev.nerode.exercise.kind.reasoning;

import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.Block;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.pumping.PumpingLengths;
import dev.nerode.theory.pumping.Split;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The pumping game. An unfinished sheet is not graded: it gets the server's next move.
 *
 * @param argument why the witness wins for every n, for the worked solution
 * @param graded whether it is played for a mark, and not for practice
 */
record PumpingTask(Opponent opponent, Optional<Text> description, Text argument, boolean graded)
    implements Task {
  private static final Sheet SHEET =
      new Sheet(
          List.of(
              new Sheet.Choice(
                  "claim",
                  Text.of("pumping.claim"),
                  List.of(
                      new Sheet.Option("not-regular", Text.of("pumping.not-regular")),
                      new Sheet.Option("regular", Text.of("pumping.regular"))),
                  false),
              new Sheet.Line("word", Text.of("pumping.word"), Text.of("pumping.word-hint")),
              new Sheet.Line("i", Text.literal("i"), Text.of("pumping.i-hint")),
              new Sheet.Line("length", Text.of("pumping.length"), Text.of("pumping.length-hint")),
              new Sheet.Line("x", Text.literal("x"), Text.of("pumping.x-hint")),
              new Sheet.Line("y", Text.literal("y"), Text.of("pumping.y-hint"))),
          true);

  @Override
  public Text statement() {
    return Text.sentences(
        Text.of("pumping.statement", description.orElse(Text.of("pumping.given-language"))),
        graded ? Text.of("pumping.statement-graded") : Text.NONE);
  }

  @Override
  public List<Block> given() {
    return description.isPresent() ? List.of() : List.of(Block.figure(opponent.language()));
  }

  @Override
  public Sheet form() {
    return SHEET;
  }

  @Override
  public Optional<Turn> reply(String sheetSoFar, Budget budget) {
    return new PumpingGame(
                    opponent,
                    SheetAnswer.readUnfinished(SHEET, sheetSoFar),
                    graded ? PumpingGame.Stakes.DRAFT : PumpingGame.Stakes.PRACTICE,
                    budget)
                .state()
            instanceof PumpingGame.Waiting waiting
        ? Optional.of(waiting.turn())
        : Optional.empty();
  }

  @Override
  public Result grade(String answer, Budget budget) {
    PumpingGame.State state =
        new PumpingGame(
                opponent,
                SheetAnswer.read(SHEET, answer),
                graded ? PumpingGame.Stakes.ATTEMPT : PumpingGame.Stakes.PRACTICE,
                budget)
            .state();
    if (state instanceof PumpingGame.Waiting waiting) {
      return Result.invalid(
          Code.YOUR_TURN.of(
              "pumping.unfinished",
              waiting.turn().says(),
              String.join(":`, `", waiting.turn().nextParts())));
    }
    return ((PumpingGame.Over) state).result();
  }

  @Override
  public Text solution(Budget budget) {
    if (opponent.lengths().isEmpty()) {
      Split split = opponent.hardestSplit(witness(), budget);
      return attack(opponent.escape(split, budget).orElseThrow());
    }
    int least = opponent.lengths().get().least();
    Text claim = Text.literal("claim: regular\nlength: " + least + "\n");
    return defence(least, budget)
        .<Text>map(
            split ->
                voice ->
                    claim.in(voice) + "x: " + voice.word(split.x()) + "\ny: " + split.y() + "\n")
        .orElse(claim);
  }

  @Override
  public List<String> damagedSolutions(SeededRandom random, Budget budget) {
    if (opponent.lengths().isEmpty()) {
      List<String> damaged = new ArrayList<>(List.of(attack(1).in(Voice.ENGLISH)));
      // Every claim that a student can make must meet a word that refutes it.
      for (int claimed = 1; claimed <= Opponent.LONGEST_CLAIM; claimed++) {
        if (!opponent.refutes(
            opponent.hardestWord(claimed, budget).orElseThrow(), claimed, budget)) {
          throw new BadExercise(Text.of("pumping.bad-witness", claimed), 0);
        }
      }
      damaged.add("claim: regular\nlength: " + opponent.n() + "\ny: " + witness().charAt(0));
      return damaged;
    }
    return opponent.hardestWord(opponent.n(), budget).stream()
        .map(word -> "claim: not-regular\nword: " + word + "\ni: " + random.below(4))
        .toList();
  }

  @Override
  public List<Block> explain(Budget budget) {
    return opponent.lengths().isPresent()
        ? explainDefence(opponent.lengths().get(), budget)
        : explainAttack(budget);
  }

  private List<Block> explainAttack(Budget budget) {
    Split split = opponent.hardestSplit(witness(), budget);
    int times = opponent.escape(split, budget).orElseThrow();
    return List.of(
        Block.heading("pumping.step-word"),
        Block.paragraph(
            "pumping.explain-word", opponent.n(), opponent.witness(), PowerWord.written(witness())),
        Block.heading("pumping.step-pump"),
        Block.paragraph(
            "pumping.explain-pump",
            PumpingGame.written(split),
            times,
            PowerWord.written(split.pumped(times))),
        Block.heading("pumping.step-every"),
        Block.paragraph(
            "pumping.explain-every", argument, Split.all(witness(), opponent.n()).size()));
  }

  private List<Block> explainDefence(PumpingLengths lengths, Budget budget) {
    int least = lengths.least();
    List<Block> blocks = new ArrayList<>();
    blocks.add(Block.paragraph("pumping.explain-regular"));
    blocks.add(Block.figure(lengths.dfa()));
    blocks.add(Block.paragraph("pumping.explain-length", lengths.dfa().size(), least));
    if (least > 1) {
      blocks.add(
          Block.paragraph(
              "pumping.explain-shorter",
              least - 1,
              PowerWord.written(lengths.unpumpable(least - 1, budget).orElseThrow())));
    }
    blocks.add(
        defence(least, budget)
            .map(
                split ->
                    Block.paragraph(
                        "pumping.explain-split",
                        PowerWord.written(split.pumped(1)),
                        PumpingGame.written(split)))
            .orElse(Block.paragraph("pumping.won-finite", least)));
    return blocks;
  }

  private Optional<Split> defence(int length, Budget budget) {
    return opponent
        .hardestWord(length, budget)
        .flatMap(
            word -> opponent.lengths().orElseThrow().pumpable(word, length, budget).findFirst());
  }

  private Text attack(int times) {
    return voice ->
        "claim: not-regular\nword: "
            + PowerWord.written(witness()).in(voice)
            + "\ni: "
            + times
            + "\n";
  }

  private String witness() {
    return PowerWord.read(opponent.witness(), opponent.language().alphabet(), opponent.n());
  }
}
