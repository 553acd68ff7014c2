package dev.nerode.cli;

import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.exercise.print.Exam;
import dev.nerode.exercise.sheet.SheetText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(header = "Print an exercise's variants, or write them as an exam.")
final class GenerateCommand extends VariantCommand {
  @Option(
      names = "--count",
      paramLabel = "K",
      description = "How many, for the seeds from N on (default: 1).")
  int count = 1;

  @Option(names = "--json", description = "Print one JSON object a line, with the solution.")
  boolean json;

  @Option(
      names = "--exam",
      paramLabel = "html|latex",
      description = "Write a printable exam, one variant a page, and its answer key.")
  Exam.@Nullable Format exam;

  @Option(
      names = "--also",
      paramLabel = "EXERCISE",
      description = "A further question of the exam; may be repeated.")
  List<String> further = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "Where the exam and its key go (default: the current folder).")
  Path folder = Path.of(".");

  @Override
  int call(Exercise opened) {
    if (count < 1) {
      throw new BadCall(say("cli.count-too-small"));
    }
    if (exam != null) {
      writeExam(opened, exam);
      return 0;
    }
    for (int offset = 0; offset < count; offset++) {
      Variant variant = opened.variant(seed + offset);
      if (json) {
        out().println(json(variant));
      } else {
        print(variant);
      }
    }
    return 0;
  }

  private void writeExam(Exercise first, Exam.Format format) {
    List<Exercise> questions = new ArrayList<>(List.of(first));
    further.forEach(name -> questions.add(withExercise(name, this::atAskedLevel)));
    Exam papers = Exam.of(questions, seed, count, voice());
    Path paper = folder.resolve("exam." + format.fileEnding());
    Path key = folder.resolve("key." + format.fileEnding());
    save(paper, papers.paper(format));
    save(key, papers.key(format));
    out().println(paper + "\n" + key);
  }

  private Json json(Variant variant) {
    return new Json()
        .with("seed", variant.seed())
        .with("kind", variant.kind())
        .with("statement", variant.statement().in(voice()))
        .with("given", variant.givenText(voice()).orElse(null))
        .with("solution", variant.solution().in(voice()));
  }

  private void print(Variant variant) {
    out().println((variant.seed() == seed ? "" : "\n") + "# " + say("cli.seed", variant.seed()));
    printTask(variant);
    if (variant.form() instanceof Sheet sheet) {
      out().println("\n" + say("cli.answer-so"));
      out().println(SheetText.of(sheet).in(voice()));
      out().print(SheetText.legend(sheet).in(voice()));
    }
  }
}
