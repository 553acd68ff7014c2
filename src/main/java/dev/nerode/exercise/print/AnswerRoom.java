package dev.nerode.exercise.print;

import dev.nerode.exercise.AnswerForm;
import dev.nerode.exercise.MachineForm;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.notation.MachineType;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Room on paper for an answer, shaped by its form. */
final class AnswerRoom {
  private static final int DRAWING_LINES = 11;

  /**
   * Open lists grow by this many lines at a time, so that their length does not tell the answer's.
   */
  private static final int LINES_AT_A_TIME = 6;

  private final Document document;
  private final Voice voice;

  AnswerRoom(Document document, Voice voice) {
    this.document = document;
    this.voice = voice;
  }

  /** The solution is asked only how many rows and steps it has. */
  String forAnswer(AnswerForm form, Text solved) {
    if (form instanceof MachineForm machine) {
      return document.field(say("print.answer"), "", forMachine(machine.options().type()));
    }
    Sheet sheet = (Sheet) form;
    if (sheet.inTurns()) {
      return document.field(
          say("print.answer"), say("print.game"), document.ruledLines(2 * LINES_AT_A_TIME));
    }
    SheetAnswer solution = SheetAnswer.readUnfinished(sheet, solved.in(voice));
    return sheet.parts().stream()
        .map(part -> forPart(part, solution))
        .collect(Collectors.joining());
  }

  private String forMachine(@Nullable MachineType type) {
    if (type == MachineType.REGEX) {
      return document.ruledLines(LINES_AT_A_TIME);
    }
    return type == MachineType.GRAMMAR
        ? document.ruledLines(DRAWING_LINES)
        : document.frame(DRAWING_LINES);
  }

  private String forPart(Sheet.Part part, SheetAnswer solution) {
    String label = part.label().in(voice);
    if (part instanceof Sheet.Line line) {
      return document.field(label, line.hint().in(voice), document.ruledLines(1));
    } else if (part instanceof Sheet.Choice choice) {
      List<String> options =
          choice.options().stream().map(option -> option.label().in(voice)).toList();
      return document.field(
          label,
          say(choice.several() ? "print.choose-any" : "print.choose-one"),
          document.options(options, choice.several()));
    } else if (part instanceof Sheet.Steps steps) {
      return document.field(
          label,
          steps.hint().in(voice),
          document.ruledLines(ample(solution.steps(part.key()).size())));
    } else if (part instanceof Sheet.Grid grid) {
      return document.field(
          label,
          grid.hint().in(voice),
          document.blankGrid(document.typesetter().said(grid.header()), blankRows(grid, solution)));
    }
    // A tree is drawn on paper, so the hint on how to type one is left out.
    return document.field(label, "", document.frame(DRAWING_LINES));
  }

  private List<List<String>> blankRows(Sheet.Grid grid, SheetAnswer solution) {
    List<String> names =
        grid.rowNames().isEmpty()
            ? Collections.nCopies(ample(solution.rows(grid.key()).size()), "")
            : document.typesetter().said(grid.rowNames());
    List<List<String>> rows = new ArrayList<>();
    for (String name : names) {
      int cells =
          Math.min(
              grid.header().size() - 1, grid.triangular() ? rows.size() + 1 : Integer.MAX_VALUE);
      rows.add(Stream.concat(Stream.of(name), Collections.nCopies(cells, "").stream()).toList());
    }
    return rows;
  }

  private static int ample(int needed) {
    return ((needed + 1) / LINES_AT_A_TIME + 1) * LINES_AT_A_TIME;
  }

  private String say(String key) {
    return Text.of(key).in(voice);
  }
}
