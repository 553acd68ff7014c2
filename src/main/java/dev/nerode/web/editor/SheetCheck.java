package dev.nerode.web.editor;

import dev.nerode.exercise.Sheet;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.sheet.Entry;
import dev.nerode.exercise.sheet.SheetAnswer;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.text.Voice;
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
    List<Turn> turns = new ArrayList<>();
    try {
      if (sheet.inTurns()) {
        play(subject, answer, turns, voice);
      }
    } catch (UnreadableInput e) {
      faults.add(e.reason().message().in(voice));
    }
    return new SheetCheck(null, faults, List.of(), entries, trees, turns);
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

  /** Replays the game from its start, for as long as the student's moves are filled in. */
  private static void play(Subject subject, SheetAnswer answer, List<Turn> turns, Voice voice) {
    StringBuilder soFar = new StringBuilder();
    Set<String> played = new HashSet<>();
    for (Optional<Task.Turn> reply = subject.reply().apply("");
        reply.isPresent();
        reply = subject.reply().apply(soFar.toString())) {
      List<String> asked = reply.get().nextParts();
      // Where a move is refused, the same parts are asked for again, and they are already on the
      // page.
      List<String> fresh = asked.stream().filter(played::add).toList();
      turns.add(new Turn(reply.get().says().in(voice), fresh));
      if (fresh.isEmpty() || fresh.stream().anyMatch(key -> answer.steps(key).isEmpty())) {
        return;
      }
      for (String key : fresh) {
        soFar.append(key).append(":\n");
        answer.steps(key).forEach(line -> soFar.append(line.text()).append('\n'));
      }
    }
  }
}
