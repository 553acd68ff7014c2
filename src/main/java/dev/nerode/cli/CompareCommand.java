package dev.nerode.cli;

import dev.nerode.exercise.Result;
import dev.nerode.exercise.bank.ResultView;
import dev.nerode.exercise.grade.Judges;
import dev.nerode.notation.MachineReader;
import dev.nerode.notation.MachineType;
import dev.nerode.notation.ReadOptions;
import dev.nerode.notation.Reading;
import dev.nerode.notation.TextWriter;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.WorkLimitExceeded;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Compare the behaviour of two machine files.",
    description =
        "Exits with 0 if no difference is found, 1 otherwise, and 2 for a bad call or an unreadable REFERENCE.")
final class CompareCommand extends SpokenCommand {
  @Parameters(
      index = "0",
      paramLabel = "REFERENCE",
      description = "The machine that is taken to be right.")
  Path reference;

  @Parameters(
      index = "1",
      paramLabel = "ANSWER",
      description = "The machine to judge, of any formalism.")
  Path answer;

  @Option(names = "--json", description = "Print the result as one JSON object.")
  boolean json;

  @Option(names = "--read-as", description = "Show how the answer was read.")
  boolean readAs;

  @Override
  public Integer call() {
    Result result = compare(machine(reference, ReadOptions.NONE).machine());
    GradedFile graded = new GradedFile(answer.toString(), ResultView.of(result, voice()));
    out().println(json ? graded.json() : graded.prose(voice(), readAs));
    return graded.isCorrect() ? 0 : 1;
  }

  private Result compare(Machine expected) {
    try {
      Reading reading = read(text(answer), expected);
      return Judges.compare(expected, reading.machine(), Budget.standard())
          .withReading(voice -> TextWriter.write(reading.machine(), voice), reading.notices());
    } catch (UnreadableInput e) {
      return Result.invalid(e.feedback());
    } catch (WorkLimitExceeded e) {
      return Result.undecided(Code.OUT_OF_BUDGET.of("cli.out-of-budget"));
    }
  }

  /**
   * With no exercise, a file means what it says alone; the reference only helps where that fails.
   */
  private static Reading read(String text, Machine expected) {
    try {
      return MachineReader.read(text, ReadOptions.NONE);
    } catch (UnreadableInput alone) {
      try {
        return MachineReader.read(
            text,
            new ReadOptions(
                MachineType.of(expected).orElse(null),
                expected.alphabet(),
                ReadOptions.PlusMeans.UNSAID,
                null));
      } catch (UnreadableInput helped) {
        throw alone;
      }
    }
  }
}
