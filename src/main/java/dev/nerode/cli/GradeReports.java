package dev.nerode.cli;

import dev.nerode.exercise.bank.ResultView;
import dev.nerode.text.Voice;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** The files that {@code grade} writes for those who run no server. */
final class GradeReports {
  private static final Pattern FORMULA = Pattern.compile("^\\s*[=+\\-@]");

  /** A graded file, and whose it is. */
  record Line(String student, long seed, GradedFile graded) {}

  private GradeReports() {}

  /** A row for each file. The byte-order mark makes Excel read it as UTF-8. */
  static String csv(List<Line> lines, double points) {
    StringBuilder text = new StringBuilder("\uFEFF");
    try (CSVPrinter csv = new CSVPrinter(text, CSVFormat.RFC4180)) {
      csv.printRecord(
          "student",
          "file",
          "seed",
          "verdict",
          "score",
          "points",
          "certainty",
          "testedUpTo",
          "feedback");
      for (Line line : lines) {
        ResultView result = line.graded().result();
        csv.printRecord(
            asText(line.student()),
            asText(line.graded().file()),
            line.seed(),
            result.verdict(),
            result.score(),
            earned(result, points),
            result.certainty(),
            result.testedUpTo(),
            asText(remarks(result, " ")));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /**
   * Gradescope's results.json for one submission: a test for each file, and the best as its score.
   */
  static String gradescope(List<Line> lines, double points, Voice voice) {
    List<Json> tests =
        lines.stream()
            .map(Line::graded)
            .map(
                graded ->
                    new Json()
                        .with("name", graded.file())
                        .with("status", graded.isCorrect() ? "passed" : "failed")
                        .with("output", graded.prose(voice, false))
                        .with("output_format", "text"))
            .toList();
    double best =
        lines.stream().mapToDouble(line -> earned(line.graded().result(), points)).max().orElse(0);
    return new Json().with("score", best).with("tests", tests) + "\n";
  }

  private static double earned(ResultView result, double points) {
    return Math.round(100 * result.score() * points) / 100.0;
  }

  private static String remarks(ResultView result, String separator) {
    return result.feedback().stream()
        .map(ResultView.Remark::message)
        .collect(Collectors.joining(separator));
  }

  /** A spreadsheet would run a cell that begins like a formula. */
  private static String asText(String cell) {
    return FORMULA.matcher(cell).find() ? "'" + cell : cell;
  }
}
