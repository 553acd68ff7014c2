package dev.nerode.web.editor;

import dev.nerode.diagram.Svg;
import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.sheet.Entry;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import dev.nerode.theory.contextfree.ParseTree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A sheet's text, cut into its fields. Nothing in it says whether an entry is right.
 *
 * @param entries the rows of each part
 * @param trees a drawing, as SVG, of each tree that can be read
 * @param turns the server's moves so far, in a game
 */
record SheetCheck(
    @Nullable Misreading error,
    List<String> faults,
    List<String> notices,
    @Nullable Map<String, List<List<String>>> entries,
    Map<String, String> trees,
    List<Turn> turns) {

  private static final Task.Turn GAME_OVER = new Task.Turn(Text.of("editor.game-over"), List.of());

  record Turn(String says, List<String> parts) {}

  static SheetCheck of(Subject subject, Sheet sheet, String text, Voice voice) {
    Map<String, List<List<String>>> entries = new LinkedHashMap<>();
    SheetAnswer answer;
    try {
      answer = SheetAnswer.readUnfinished(sheet, text);
      sheet.parts().forEach(part -> entries.put(part.key(), rows(answer, part)));
    } catch (UnreadableInput e) {
      return new SheetCheck(
          Misreading.of(e, voice), List.of(), List.of(), null, Map.of(), List.of());
    }
    List<String> faults = new ArrayList<>();
    Map<String, String> trees = new LinkedHashMap<>();
    for (Sheet.Part part : sheet.parts()) {
      if (part instanceof Sheet.Tree tree && !answer.line(tree.key()).isBlank()) {
        String typed = answer.line(tree.key()).text();
        try {
          trees.put(tree.key(), Svg.of(tree.reader().apply(typed), voice));
        } catch (UnreadableInput e) {
          faults.add(e.reason().message().in(voice));
          unfinished(tree, typed).ifPresent(begun -> trees.put(tree.key(), Svg.of(begun, voice)));
        }
      }
    }
    List<Turn> turns = new ArrayList<>();
    try {
      if (sheet.inTurns()) {
        play(subject, answer, turns, voice).ifPresent(faults::add);
      }
    } catch (UnreadableInput e) {
      faults.add(e.reason().message().in(voice));
    }
    return new SheetCheck(null, faults, List.of(), entries, trees, turns);
  }

  /** The tree as far as it is typed, with its open brackets closed. */
  private static Optional<ParseTree> unfinished(Sheet.Tree tree, String typed) {
    int open = typed.chars().map(sign -> sign == '(' ? 1 : sign == ')' ? -1 : 0).sum();
    try {
      return Optional.of(tree.reader().apply(typed + ")".repeat(Math.max(0, open))));
    } catch (UnreadableInput e) {
      return Optional.empty();
    }
  }

  private static List<List<String>> rows(SheetAnswer answer, Sheet.Part part) {
    String key = part.key();
    if (part instanceof Sheet.Choice choice) {
      List<String> chosen = answer.chosen(key);
      boolean noneOnPurpose = choice.several() && chosen.isEmpty() && !answer.line(key).isBlank();
      return List.of(noneOnPurpose ? List.of("-") : chosen);
    } else if (part instanceof Sheet.Grid) {
      return answer.rows(key).stream()
          .map(
              row ->
                  Stream.concat(Stream.of(row.name()), row.cells().stream())
                      .map(Entry::text)
                      .toList())
          .toList();
    } else if (part instanceof Sheet.Steps) {
      return answer.steps(key).stream().map(step -> List.of(step.text())).toList();
    }
    return List.of(List.of(answer.line(key).text()));
  }

  /**
   * Replays the game from its start, for as long as the student's moves are filled in.
   *
   * @return why the last move was refused, if it was
   */
  private static Optional<String> play(
      Subject subject, SheetAnswer answer, List<Turn> turns, Voice voice) {
    StringBuilder soFar = new StringBuilder();
    Set<String> played = new HashSet<>();
    while (true) {
      Task.Turn turn = subject.reply().apply(soFar.toString()).orElse(GAME_OVER);
      String says = turn.says().in(voice);
      if (turn.nextParts().stream().anyMatch(played::contains)) {
        return Optional.of(says);
      }
      played.addAll(turn.nextParts());
      turns.add(new Turn(says, turn.nextParts()));
      if (turn.nextParts().stream().allMatch(key -> answer.steps(key).isEmpty())) {
        return Optional.empty();
      }
      for (String key : turn.nextParts()) {
        soFar.append(key).append(":\n");
        answer.steps(key).forEach(line -> soFar.append(line.text()).append('\n'));
      }
    }
  }
}
