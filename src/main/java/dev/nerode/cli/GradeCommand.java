package dev.nerode.cli;

import dev.nerode.exercise.Result;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.ResultView;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.notation.UnreadableInput;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Grade answer files.",
    description =
        "Exits with 0 if all are correct, 1 otherwise, and 2 for a bad call or a bad exercise.")
final class GradeCommand extends VariantCommand {
  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "ANSWER",
      description = "A text or JFLAP file, or - for standard input.")
  List<Path> answers;

  @Option(names = "--json", description = "Print one JSON object a line.")
  boolean json;

  @Option(names = "--read-as", description = "Show how each answer was read.")
  boolean readAs;

  @Override
  int call(Exercise opened) {
    Variant variant = opened.variant(seed);
    boolean allCorrect = true;
    for (Path answer : answers) {
      GradedFile graded =
          new GradedFile(answer.toString(), ResultView.of(grade(variant, answer), voice()));
      out().println(json ? graded.json() : graded.prose(voice(), readAs));
      allCorrect &= graded.isCorrect();
    }
    return allCorrect ? 0 : 1;
  }

  private Result grade(Variant variant, Path answer) {
    try {
      return variant.grade(text(answer)).at(variant.feedbackLevel());
    } catch (UnreadableInput e) {
      return Result.invalid(e.feedback());
    }
  }
}
