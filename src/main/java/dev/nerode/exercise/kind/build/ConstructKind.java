package dev.nerode.exercise.kind.build;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Kind;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.convert.Conversion;
import dev.nerode.exercise.generate.Generators;
import dev.nerode.exercise.grade.AnswerType;
import dev.nerode.exercise.grade.Judges;
import dev.nerode.exercise.grade.MachineGrader;
import dev.nerode.notation.MachineType;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.described.DescribedLanguage;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Build a machine for a language or behaviour that the statement describes. The reference stays
 * hidden.
 */
final class ConstructKind implements Kind {
  @Override
  public String name() {
    return "construct";
  }

  @Override
  public Set<String> settings() {
    return MachineTask.settingsWith("reference", "compose");
  }

  @Override
  public Fields generate(Fields exercise, Level level, SeededRandom random, Budget budget) {
    return Generators.generate(exercise.section("generate"), "reference", level, random, budget);
  }

  @Override
  public Task task(Fields exercise) {
    if (exercise.has("compose")) {
      return ComposedParts.of(exercise).task(exercise);
    }
    Machine reference = exercise.machine("reference");
    AnswerType type = exercise.choice("answer", AnswerType.class);
    MachineGrader grader = new MachineGrader(reference, type, exercise, List.of());
    Text ask =
        exercise
            .description(reference)
            .map(description -> Text.of("build.construct", type.noun(), description))
            .orElse(
                Text.of(
                    "build.construct-undescribed", type.noun(), reference.alphabet().inBraces()));
    return new MachineTask(grader, ask, List.of(), budget -> solve(grader, budget));
  }

  /** A solution that is simply a machine for the language, with no method that leads to it. */
  static Conversion solve(MachineGrader grader, Budget budget) {
    Machine source = MachineTask.written(grader).orElse(grader.reference());
    if (source instanceof DescribedLanguage described
        && !Set.of(MachineType.TM, MachineType.LBA)
            .contains(grader.demands().answer().formalism())) {
      source = Judges.asMachine(described, budget).orElse(source);
    }
    if (grader.faultsOfForm(source, budget).isEmpty()) {
      return new Conversion(source, Walkthrough.of(source, grader.demands(), budget));
    }
    Conversion worked = MachineTask.converted(source, grader, budget);
    List<Block> steps = new ArrayList<>();
    if (!(source instanceof DescribedLanguage)) {
      steps.add(Block.paragraph("build.start-from", AnswerType.of(source).noun()));
      steps.add(Block.figure(source));
    }
    steps.addAll(worked.steps());
    return new Conversion(worked.result(), steps);
  }
}
