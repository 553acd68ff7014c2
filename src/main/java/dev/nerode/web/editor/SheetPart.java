package dev.nerode.web.editor;

import dev.nerode.exercise.Sheet;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import java.util.List;

/** One question of a sheet, in one voice. What its shape does not have is empty. */
record SheetPart(
    String shape,
    String key,
    String label,
    String hint,
    List<Option> options,
    boolean several,
    List<String> header,
    List<String> rowNames,
    boolean triangular) {

  record Option(String value, String label) {}

  static SheetPart of(Sheet.Part part, Voice voice) {
    String key = part.key();
    String label = part.label().in(voice);
    if (part instanceof Sheet.Choice choice) {
      List<Option> options =
          choice.options().stream()
              .map(option -> new Option(option.value(), option.label().in(voice)))
              .toList();
      return new SheetPart(
          "choice", key, label, "", options, choice.several(), List.of(), List.of(), false);
    } else if (part instanceof Sheet.Grid grid) {
      return new SheetPart(
          "grid",
          key,
          label,
          grid.hint().in(voice),
          List.of(),
          false,
          said(grid.header(), voice),
          said(grid.rowNames(), voice),
          grid.triangular());
    } else if (part instanceof Sheet.Steps steps) {
      return typed("steps", key, label, steps.hint().in(voice));
    } else if (part instanceof Sheet.Tree tree) {
      return typed("tree", key, label, tree.hint().in(voice));
    }
    return typed("line", key, label, ((Sheet.Line) part).hint().in(voice));
  }

  private static SheetPart typed(String shape, String key, String label, String hint) {
    return new SheetPart(shape, key, label, hint, List.of(), false, List.of(), List.of(), false);
  }

  private static List<String> said(List<Text> texts, Voice voice) {
    return texts.stream().map(text -> text.in(voice)).toList();
  }
}
