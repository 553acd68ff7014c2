package dev.nerode.cli;

import dev.nerode.exercise.Result;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.ResultView;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.notation.UnreadableInput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Grade answer files.",
    description =
        "Exits with 0 if all are correct, 1 otherwise, and 2 for a bad call or a bad exercise.")
final class GradeCommand extends VariantCommand {
  private static final Pattern SEED_LINE =
      Pattern.compile("\"?(.*?)\"?\\s*[,;\\t]\\s*\"?(-?\\d{1,18})\"?[,;\\s]*");

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "ANSWER",
      description =
          "A text or JFLAP file, - for standard input, a folder, or a zip from Moodle or Canvas.")
  List<Path> answers;

  @Option(names = "--json", description = "Print one JSON object a line.")
  boolean json;

  @Option(names = "--read-as", description = "Show how each answer was read.")
  boolean readAs;

  @Option(
      names = "--seeds",
      paramLabel = "FILE",
      description = "Each student's own variant, as lines of student,seed.")
  @Nullable Path seedFile;

  @Option(names = "--csv", paramLabel = "FILE", description = "Also write a row for each answer.")
  @Nullable Path csvFile;

  @Option(
      names = "--gradescope",
      paramLabel = "FILE",
      description = "Also write Gradescope's results.json; the best answer gives the score.")
  @Nullable Path gradescopeFile;

  @Option(
      names = "--points",
      paramLabel = "P",
      description = "What a correct answer is worth in those files (default: 1).")
  double points = 1;

  private final Map<Long, Variant> variants = new HashMap<>();
  private final Map<String, Long> seeds = new HashMap<>();
  private final List<GradeReports.Line> lines = new ArrayList<>();

  @Override
  int call(Exercise opened) {
    variants.put(seed, opened.variant(seed));
    if (seedFile != null) {
      readSeeds(seedFile);
    }
    answers.forEach(path -> gradeAll(path, opened));
    if (csvFile != null) {
      save(csvFile, GradeReports.csv(lines, points));
    }
    if (gradescopeFile != null) {
      save(gradescopeFile, GradeReports.gradescope(lines, points, voice()));
    }
    if (lines.isEmpty()) {
      throw new BadCall(say("cli.no-answers"));
    }
    return lines.stream().allMatch(line -> line.graded().isCorrect()) ? 0 : 1;
  }

  private void readSeeds(Path file) {
    text(file)
        .lines()
        .map(line -> SEED_LINE.matcher(line.strip()))
        .filter(Matcher::matches)
        .forEach(line -> seeds.put(line.group(1), Long.parseLong(line.group(2))));
  }

  private void gradeAll(Path path, Exercise opened) {
    try (ZipFile zip = AnswerFile.isZip(path) ? AnswerFile.openZip(path) : null) {
      List<AnswerFile> files =
          zip != null
              ? AnswerFile.inZip(zip)
              : Files.isDirectory(path)
                  ? AnswerFile.inFolder(path)
                  : List.of(AnswerFile.alone(path));
      for (AnswerFile file : files) {
        long own = seedOf(file.student());
        GradedFile graded =
            new GradedFile(
                file.name(),
                ResultView.of(
                    grade(variants.computeIfAbsent(own, opened::variant), file), voice()));
        out().println(json ? graded.json() : graded.prose(voice(), readAs));
        lines.add(new GradeReports.Line(file.student(), own, graded));
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BadCall(
          say("bank.no-such-file", path) + (Files.exists(path) ? " (" + e.getMessage() + ")" : ""));
    }
  }

  private long seedOf(String student) {
    if (seedFile != null && !seeds.containsKey(student)) {
      throw new BadCall(say("cli.no-seed", student, seedFile));
    }
    return seeds.getOrDefault(student, seed);
  }

  private static Result grade(Variant variant, AnswerFile file) throws IOException {
    try (InputStream bytes = file.opener().open()) {
      return variant.grade(text(bytes)).at(variant.feedbackLevel());
    } catch (UnreadableInput e) {
      return Result.invalid(e.feedback());
    }
  }
}
