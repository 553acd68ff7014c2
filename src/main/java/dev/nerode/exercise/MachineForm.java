package dev.nerode.exercise;

import dev.nerode.notation.ReadOptions;
import dev.nerode.text.Feedback;
import dev.nerode.theory.Machine;
import java.util.List;
import java.util.function.Function;

/**
 * An answer that is one machine.
 *
 * @param options how it is read, with the formalism and the alphabet
 * @param faults what is wrong with a machine's form alone; it reveals nothing of the reference
 */
public record MachineForm(ReadOptions options, Function<Machine, List<Feedback>> faults)
    implements AnswerForm {}
