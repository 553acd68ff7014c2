package dev.nerode.exercise.sheet.internal;

import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.exercise.sheet.SheetText;
import dev.nerode.exercise.sheet.Tally;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import java.util.List;

/** A question of yes or no on a sheet, with what is said if its answer is wrong. */
public record YesOrNo(Sheet.Choice part, Feedback wrong) {
  public static YesOrNo of(String key, Text question) {
    return new YesOrNo(
        choice(
            key,
            question,
            new Sheet.Option("yes", Text.of("symbols.yes")),
            new Sheet.Option("no", Text.of("symbols.no"))),
        Code.WRONG_CHOICE.of("symbols.wrong-answer", question));
  }

  public static Sheet.Choice choice(String key, Text question, Sheet.Option yes, Sheet.Option no) {
    return new Sheet.Choice(key, question, List.of(yes, no), false);
  }

  public Sheet.Option option(boolean yes) {
    return part.options().get(yes ? 0 : 1);
  }

  public SheetText answered(SheetText sheet, boolean yes) {
    return sheet.line(part.key(), option(yes).value());
  }

  /**
   * An answer that is what the student's own work implies, {@code follows}, is not charged again.
   */
  public void mark(SheetAnswer answer, boolean truth, boolean follows, Text hint, Tally tally) {
    List<String> chosen = answer.chosen(part.key());
    tally.begin(answer, part.key());
    tally.mark(
        chosen.contains(option(truth).value()),
        chosen.contains(option(follows).value()),
        wrong,
        hint);
  }
}
