package dev.nerode.exercise.kind.reasoning;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.SheetText;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.exercise.sheet.internal.SheetTask;
import dev.nerode.exercise.sheet.internal.TableRow;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.neurons.Net;
import dev.nerode.theory.neurons.Synthesis;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Build a net of few cells for a Boolean function. Every row of its table is checked. */
record NetBuildingTask(String function, Net model, int maxCells) implements SheetTask {
  @Override
  public Text statement() {
    return Text.sentences(
        Text.of(maxCells == 1 ? "neurons.statement-cell" : "neurons.statement-net", maxCells),
        Text.of("neurons.rule"));
  }

  @Override
  public List<Block> given() {
    return List.of(
        new Block.Table(
            TableRow.of(model.inputs(), "r"),
            IntStream.range(0, model.rows())
                .mapToObj(row -> TableRow.spelling(model.bits(row) + function.charAt(row)))
                .toList()));
  }

  @Override
  public Sheet form() {
    return Sheet.of(new Sheet.Steps("net", Text.of("neurons.net"), Text.of("neurons.net-hint")));
  }

  @Override
  public Result grade(String answer, Budget budget) {
    Net net = read(SheetAnswer.read(form(), answer));
    Result result = SheetTask.super.grade(answer, budget);
    return (net.hasLoop() || net.cells().size() <= maxCells ? result : halved(result, net))
        .withReading(Text.literal(String.join("\n", NetText.lines(net))), List.of());
  }

  @Override
  public Tally mark(SheetAnswer answer, Budget budget) {
    Net net = read(answer);
    Tally tally = new Tally();
    if (net.hasLoop()) {
      tally.wrong(Code.WRONG_FORM.of("neurons.loop"));
      tally.weigh(0, Text.NONE);
      return tally;
    }
    String computed = net.function();
    for (int row = 0; row < net.rows(); row++) {
      tally.mark(
          computed.charAt(row) == function.charAt(row),
          Code.WRONG_OUTPUT.of(
              "neurons.wrong-output",
              String.join(" ", net.inputs()),
              net.bits(row),
              net.output().name(),
              computed.charAt(row),
              function.charAt(row)));
    }
    return tally;
  }

  @Override
  public double luck(SheetAnswer answer, Budget budget) {
    double ones = function.chars().filter(bit -> bit == '1').count() / (double) function.length();
    return Math.max(ones, 1 - ones);
  }

  private Net read(SheetAnswer answer) {
    return NetText.read(model.inputs(), answer.steps("net"));
  }

  private Result halved(Result result, Net net) {
    List<Feedback> remarks = new ArrayList<>(result.withoutCredit().feedback());
    remarks.add(Code.TOO_MANY_CELLS.of("neurons.too-many", net.cells().size(), maxCells));
    return Result.incorrect(0, remarks)
        .withCredit(result.score() / 2, Text.of("neurons.credit-halved"));
  }

  @Override
  public Text solution(Budget budget) {
    return SheetText.of(form()).steps("net", NetText.lines(model));
  }

  @Override
  public List<Text> damaged(SeededRandom random, Budget budget) {
    return List.of(
        Text.literal("r = 0 ≥ " + (function.contains("1") ? 1 : 0)),
        Text.literal("r = r + e1 ≥ 1"));
  }

  @Override
  public List<Block> explain(Budget budget) {
    boolean isOurs = model.equals(Synthesis.of(model.inputs(), function));
    List<Block> blocks = new ArrayList<>();
    if (isOurs) {
      blocks.add(
          Block.paragraph(
              model.cells().size() == 1 ? "neurons.method-cell" : "neurons.method-net"));
    }
    blocks.add(NetText.listing(model));
    blocks.add(Block.heading("neurons.check"));
    blocks.addAll(
        new NetTableTask(model, IntStream.range(0, model.rows()).boxed().toList(), false)
            .explain(budget));
    return blocks;
  }
}
