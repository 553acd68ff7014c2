package dev.nerode.exercise.kind.build;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Kind;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.convert.Conversion;
import dev.nerode.exercise.generate.Generators;
import dev.nerode.exercise.grade.AnswerType;
import dev.nerode.exercise.grade.MachineGrader;
import dev.nerode.notation.MachineType;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.transducer.Transducer;
import java.util.List;
import java.util.Set;

/** Turn a given machine into another formalism or form, with the same behaviour. */
final class ConvertKind implements Kind {
  @Override
  public String name() {
    return "convert";
  }

  @Override
  public Set<String> settings() {
    return MachineTask.settingsWith("given");
  }

  @Override
  public Fields generate(Fields exercise, Level level, SeededRandom random, Budget budget) {
    // A family's own solution is for building from scratch; here the method gives it.
    return Generators.generate(exercise.section("generate"), "given", level, random, budget)
        .without("solution");
  }

  @Override
  public Task task(Fields exercise) {
    // Here `by` is asked of the answer, and says nothing of the given PDA.
    Machine given = exercise.without("by").machine("given");
    AnswerType type = exercise.choice("answer", AnswerType.class);
    MachineGrader grader = new MachineGrader(given, type, exercise, List.of(given));
    Text source =
        Text.of("build.this-" + MachineType.of(given).map(MachineType::keyword).orElse("language"));
    Text ask =
        Text.of(
            given instanceof Transducer ? "build.convert-transducer" : "build.convert",
            source,
            type.noun());
    return new MachineTask(
        grader,
        ask,
        List.of(Block.figure(given)),
        budget ->
            MachineTask.written(grader)
                .map(solution -> new Conversion(solution, List.of()))
                .orElseGet(() -> MachineTask.converted(given, grader, budget)));
  }
}
