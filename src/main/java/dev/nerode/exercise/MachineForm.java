package dev.nerode.exercise;

import dev.nerode.exercise.grade.turing.TuringSettings;
import dev.nerode.notation.ReadOptions;
import dev.nerode.text.Feedback;
import dev.nerode.theory.Machine;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * An answer that is one machine.
 *
 * @param options how it is read, with the formalism and the alphabet
 * @param faults what is wrong with a machine's form alone; it reveals nothing of the reference
 * @param turing how a Turing machine is run, where the exercise says so
 */
public record MachineForm(
    ReadOptions options, Function<Machine, List<Feedback>> faults, Optional<TuringSettings> turing)
    implements AnswerForm {
  public MachineForm(ReadOptions options, Function<Machine, List<Feedback>> faults) {
    this(options, faults, Optional.empty());
  }
}
