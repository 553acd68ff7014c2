package dev.nerode.exercise.kind.build;

import dev.nerode.exercise.AnswerForm;
import dev.nerode.exercise.Block;
import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.convert.Conversion;
import dev.nerode.exercise.convert.Conversions;
import dev.nerode.exercise.generate.Damage;
import dev.nerode.exercise.grade.MachineGrader;
import dev.nerode.notation.TextWriter;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.SeededRandom;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** A task whose answer is one machine that must behave as a reference does. */
record MachineTask(
    MachineGrader grader, Text ask, List<Block> given, Function<Budget, Conversion> solver)
    implements Task {
  @Override
  public Text statement() {
    return grader.statement(ask);
  }

  @Override
  public AnswerForm form() {
    return grader.form();
  }

  @Override
  public Result grade(String answer, Budget budget) {
    return grader.grade(answer, budget);
  }

  @Override
  public Text solution(Budget budget) {
    Machine solution = solver.apply(budget).result();
    return voice -> TextWriter.write(solution, voice);
  }

  @Override
  public List<Block> explain(Budget budget) {
    Conversion worked = solver.apply(budget);
    Fields exercise = grader.demands().settings();
    List<Block> blocks = new ArrayList<>();
    if (exercise.has("explanation")) {
      blocks.add(new Block.Paragraph(exercise.translated("explanation")));
    }
    blocks.addAll(worked.steps());
    String result = TextWriter.write(worked.result());
    if (blocks.stream()
        .noneMatch(
            block ->
                block instanceof Block.Figure figure
                    && TextWriter.write(figure.machine()).equals(result))) {
      blocks.add(Block.heading("build.result"));
      blocks.add(Block.figure(worked.result()));
    }
    return blocks;
  }

  @Override
  public List<String> damagedSolutions(SeededRandom random, Budget budget) {
    return Damage.copiesOf(solver.apply(budget).result(), grader.demands(), random, budget);
  }

  /** The exercise fields that every such task reads, and a kind's own. */
  static Set<String> settingsWith(String... own) {
    Set<String> settings = new HashSet<>(MachineGrader.SETTINGS);
    settings.addAll(List.of("solution", "explanation", "description"));
    settings.addAll(List.of(own));
    return settings;
  }

  /** The author's own solution, if the exercise has one. */
  static Optional<Machine> written(MachineGrader grader) {
    Fields exercise = grader.demands().settings();
    return exercise.has("solution")
        ? Optional.of(exercise.machine("solution", grader.form().options()))
        : Optional.empty();
  }

  /**
   * The machine in the asked form, by the textbook's method; or the fault that the exercise lacks a
   * solution.
   */
  static Conversion converted(Machine from, MachineGrader grader, Budget budget) {
    return Conversions.convert(from, grader.demands(), budget)
        .filter(worked -> grader.faultsOfForm(worked.result(), budget).isEmpty())
        .orElseThrow(
            () ->
                grader
                    .demands()
                    .settings()
                    .fault(
                        "answer",
                        Text.of("build.needs-solution", grader.demands().answer().noun())));
  }
}
