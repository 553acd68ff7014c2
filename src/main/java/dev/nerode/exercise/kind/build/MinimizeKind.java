package dev.nerode.exercise.kind.build;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.Kind;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.convert.regular.QuotientSteps;
import dev.nerode.exercise.generate.Generators;
import dev.nerode.exercise.grade.AnswerType;
import dev.nerode.exercise.grade.MachineGrader;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.transducer.Transducer;
import java.util.List;
import java.util.Set;

/** Minimize a DFA, a Mealy machine or a Moore machine. */
final class MinimizeKind implements Kind {
  @Override
  public String name() {
    return "minimize";
  }

  @Override
  public Set<String> settings() {
    return Set.of("given", "answer", "complete", "maxStates", "description", "explanation");
  }

  @Override
  public Fields generate(Fields exercise, Level level, SeededRandom random, Budget budget) {
    Fields block = exercise.section("generate");
    String family =
        block.text(
            "family", Keywords.of(exercise.choice("answer", AnswerType.DFA)) + "-to-minimize");
    return Generators.generate(block.with("family", family), "given", level, random, budget)
        .without("solution", "explanation");
  }

  @Override
  public Task task(Fields exercise) {
    Machine written = exercise.machine("given");
    Machine given =
        written instanceof Nfa nfa ? nfa.asDfa().<Machine>map(dfa -> dfa).orElse(nfa) : written;
    if (!(given instanceof Dfa || given instanceof Transducer)) {
      throw exercise.fault("given", Text.of("minimize.not-deterministic"));
    }
    AnswerType type = AnswerType.of(given);
    if (exercise.choice("answer", type) != type) {
      throw exercise.fault("answer", Text.of("minimize.other-answer", Keywords.of(type)));
    }
    MachineGrader grader = new MachineGrader(given, type, exercise, List.of(given));
    boolean complete = exercise.flag("complete", false);
    if (given instanceof Transducer) {
      // No transition can be added to a transducer, or chosen for it, without changing what it
      // does.
      grader.form().faults().apply(given).stream()
          .filter(fault -> !Code.TOO_MANY_STATES.marks(fault))
          .findFirst()
          .ifPresent(
              fault -> {
                throw exercise.fault(
                    "given", Text.of("fields.unreadable", "given", fault.message()));
              });
    }
    Text ask = Text.of("minimize.ask-" + Keywords.of(type));
    return new MinimizeTask(
        new MachineTask(
            grader,
            given instanceof Dfa && !complete
                ? Text.join(" ", List.of(ask, Text.of("minimize.dead-optional")))
                : ask,
            List.of(Block.figure(given)),
            budget -> QuotientSteps.minimize((StateMachine) given, complete, budget)));
  }
}
