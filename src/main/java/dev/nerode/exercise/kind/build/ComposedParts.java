package dev.nerode.exercise.kind.build;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.convert.Conversion;
import dev.nerode.exercise.grade.AnswerType;
import dev.nerode.exercise.grade.MachineGrader;
import dev.nerode.text.Text;
import dev.nerode.theory.turing.Composition;
import dev.nerode.theory.turing.TuringMachine;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The Turing machines of a {@code compose:} field, which the student must join into one. */
record ComposedParts(List<TuringMachine> machines) {
  private static final int MOST = 5;

  static ComposedParts of(Fields exercise) {
    List<TuringMachine> machines = new ArrayList<>();
    for (String text : exercise.texts("compose")) {
      if (!(exercise.with("compose", text).machine("compose") instanceof TuringMachine machine)
          || machine.tapes() > 1
          || machine.bounded()
          || machine.accepting().isEmpty()) {
        throw exercise.fault("compose", Text.of("turing.bad-parts", MOST));
      }
      machines.add(machine);
    }
    if (machines.size() < 2 || exercise.exceeds(machines.size(), MOST)) {
      throw exercise.fault("compose", Text.of("turing.bad-parts", MOST));
    }
    return new ComposedParts(machines);
  }

  Task task(Fields exercise) {
    TuringMachine whole = machines.stream().reduce(Composition::of).orElseThrow();
    Fields settings = exercise.with("computes", exercise.flag("computes", true));
    MachineGrader grader =
        new MachineGrader(
            whole, exercise.choice("answer", AnswerType.class), settings, List.copyOf(machines));
    List<Block> given =
        IntStream.range(0, machines.size())
            .<Block>mapToObj(
                index -> new Block.Figure(Text.literal("M" + (index + 1)), machines.get(index)))
            .toList();
    return new MachineTask(
        grader,
        Text.of("turing.compose", grader.demands().answer().noun(), machines.size()),
        given,
        budget ->
            new Conversion(whole, List.of(Block.paragraph("turing.compose-idea")))
                .then(unused -> ConstructKind.solve(grader, budget)));
  }
}
