package dev.nerode.exercise.kind.run;

import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import java.util.List;

/** The question whether a word is accepted, which several traces end with. */
final class Verdicts {
  static final String KEY = "result";
  static final Sheet.Choice PART =
      new Sheet.Choice(
          KEY,
          Text.of("trace.result"),
          List.of(
              new Sheet.Option("accept", Text.of("trace.accepted")),
              new Sheet.Option("reject", Text.of("trace.rejected"))),
          false);

  private Verdicts() {}

  static String of(boolean accepted) {
    return accepted ? "accept" : "reject";
  }

  /** A verdict that fits the student's own mistaken run is not charged again. */
  static void mark(SheetAnswer answer, boolean accepted, boolean byOwnRun, Tally tally) {
    List<String> chosen = answer.chosen(KEY);
    tally.mark(
        chosen.equals(List.of(of(accepted))),
        chosen.equals(List.of(of(byOwnRun))),
        Code.WRONG_RESULT.of(chosen.isEmpty() ? "trace.no-result" : "trace.wrong-result"));
  }
}
