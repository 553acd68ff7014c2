package dev.nerode.exercise.kind.reasoning;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.SheetText;
import dev.nerode.exercise.sheet.Tally;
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
import java.util.stream.Stream;

/** Build a net of few cells for a Boolean function. Every row of its table is checked. */
record NetBuildingTask(String function, Net model, int maxCells) implements Task {
  @Override
  public Text statement() {
    return Text.join(
        " ",
        List.of(
            Text.of(maxCells == 1 ? "neurons.statement-cell" : "neurons.statement-net", maxCells),
            Text.of("neurons.rule")));
  }

  @Override
  public List<Block> given() {
    return List.of(
        new Block.Table(
            Stream.concat(model.inputs().stream(), Stream.of("r")).map(Text::literal).toList(),
            IntStream.range(0, model.rows())
                .mapToObj(
                    row ->
                        (model.bits(row) + function.charAt(row))
                            .chars()
                            .mapToObj(bit -> Text.literal(Character.toString(bit)))
                            .toList())
                .toList()));
  }

  @Override
  public Sheet form() {
    return Sheet.of(new Sheet.Steps("net", Text.of("neurons.net"), Text.of("neurons.net-hint")));
  }

  @Override
  public Result grade(String answer, Budget budget) {
    Net net = NetText.read(model.inputs(), SheetAnswer.read(form(), answer).steps("net"));
    return judge(net).withReading(Text.literal(String.join("\n", NetText.lines(net))), List.of());
  }

  private Result judge(Net net) {
    if (net.hasLoop()) {
      return Result.incorrect(0, List.of(Code.WRONG_FORM.of("neurons.loop")));
    }
    String computed = net.function();
    Tally tally = new Tally();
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
    double ones = function.chars().filter(bit -> bit == '1').count() / (double) function.length();
    Result result = tally.resultAbove(Math.max(ones, 1 - ones));
    if (net.cells().size() <= maxCells) {
      return result;
    }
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
  public List<String> damagedSolutions(SeededRandom random, Budget budget) {
    return List.of("r = 0 ≥ " + (function.contains("1") ? 1 : 0), "r = r + e1 ≥ 1");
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
