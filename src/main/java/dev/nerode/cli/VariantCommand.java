package dev.nerode.cli;

import dev.nerode.exercise.Level;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.Variant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command about the variant of one exercise for one seed. */
@Command
abstract class VariantCommand extends SpokenCommand {
  @Parameters(
      index = "0",
      paramLabel = "EXERCISE",
      description = "A YAML file, or the id of a bundled exercise.")
  String exercise;

  @Option(names = "--seed", paramLabel = "N", description = "Which variant (default: 0).")
  long seed;

  @Option(
      names = "--level",
      paramLabel = "easy|medium|hard",
      description = "Generate at this level, not the exercise's own.")
  @Nullable Level level;

  abstract int call(Exercise opened);

  @Override
  public final Integer call() {
    return withExercise(exercise, opened -> call(atAskedLevel(opened)));
  }

  Exercise atAskedLevel(Exercise opened) {
    return level == null ? opened : opened.atLevel(level);
  }

  void printTask(Variant variant) {
    out().println(variant.statement().in(voice()));
    variant.givenText(voice()).ifPresent(given -> out().print("\n" + given));
  }
}
