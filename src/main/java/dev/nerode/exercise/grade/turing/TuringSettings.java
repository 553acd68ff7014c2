package dev.nerode.exercise.grade.turing;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.grade.AnswerType;
import dev.nerode.exercise.grade.Demands;
import dev.nerode.notation.Limits;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.turing.Acceptance;
import dev.nerode.theory.turing.Execution;
import dev.nerode.theory.turing.TapeView;
import dev.nerode.theory.turing.TuringMachine;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What an exercise asks of a Turing machine.
 *
 * @param halts whether it must halt on words outside the language too
 * @param computes whether it is judged by what it leaves on its tape, on the inputs that the
 *     reference accepts
 */
public record TuringSettings(
    boolean halts,
    boolean computes,
    OutputTape outputTape,
    Acceptance accepts,
    boolean deterministic,
    boolean quadruples,
    int maxTapes) {
  static final Set<String> NAMES =
      Set.of(
          "halts",
          "computes",
          "outputTape",
          "accepts",
          "deterministic",
          "quadruples",
          "maxTapes",
          "tests",
          "testUpTo",
          "testAtLeast");

  /** Where a machine with several tapes leaves its result. */
  public enum OutputTape {
    FIRST,
    LAST
  }

  public static TuringSettings of(Demands demands) {
    Fields fields = demands.settings();
    boolean computes = fields.flag("computes", false);
    boolean quadruples = fields.flag("quadruples", false);
    int mostTapes = (quadruples || demands.answer() == AnswerType.LBA) ? 1 : Limits.TAPES.most();
    return new TuringSettings(
        fields.flag("halts", true),
        computes,
        fields.choice("outputTape", OutputTape.FIRST),
        fields.choice("accepts", Acceptance.ON_ENTRY),
        computes || fields.flag("deterministic", false),
        quadruples,
        fields.integer("maxTapes", mostTapes, 1, mostTapes));
  }

  /** What a run left on the output tape, between its outermost blanks or markers. */
  public String output(TuringMachine machine, Execution run) {
    List<String> cells =
        new ArrayList<>(run.tape(outputTape == OutputTape.FIRST ? 0 : machine.tapes() - 1).cells());
    if (machine.bounded()) {
      cells.removeAll(List.of(TuringMachine.LEFT_MARKER, TuringMachine.RIGHT_MARKER));
    }
    // Two machines may spell the blank differently.
    String blank = machine.alphabet().contains('_') ? "□" : "_";
    return new TapeView(cells, 0, 0)
        .written(machine.blank()).stream()
            .map(
                cell ->
                    cell.equals(machine.blank())
                        ? blank
                        : cell.length() == 1 ? cell : "[" + cell + "]")
            .collect(Collectors.joining());
  }

  /** Whether the input of the reference's run is one for which a result is asked. */
  public static boolean hasResult(TuringMachine reference, Outcome outcome) {
    return outcome == Outcome.ACCEPT
        || (outcome == Outcome.REJECT && reference.accepting().isEmpty());
  }
}
