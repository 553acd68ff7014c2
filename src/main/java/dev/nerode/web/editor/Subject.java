package dev.nerode.web.editor;

import dev.nerode.course.Practice;
import dev.nerode.course.ProblemView;
import dev.nerode.course.authoring.Library;
import dev.nerode.exercise.AnswerForm;
import dev.nerode.exercise.Block;
import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.MachineForm;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.notation.MachineReader;
import dev.nerode.notation.MachineType;
import dev.nerode.notation.ReadOptions;
import dev.nerode.notation.Reading;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.store.Refusal;
import dev.nerode.theory.Machine;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What an editor is open on.
 *
 * @param name by which its script refers to it
 * @param given the machines that the student is shown
 * @param reply the server's move in a game
 */
public record Subject(
    String name,
    AnswerForm form,
    List<Machine> given,
    Function<String, Optional<Task.Turn>> reply) {
  static Subject of(String name, Variant variant) {
    List<Machine> given =
        variant.given().stream()
            .filter(Block.Figure.class::isInstance)
            .map(block -> ((Block.Figure) block).machine())
            .filter(machine -> MachineType.of(machine).isPresent())
            .toList();
    return new Subject(name, variant.form(), given, variant::reply);
  }

  public static Subject of(ProblemView problem) {
    return of("problem " + problem.id(), problem.variant());
  }

  public static Subject of(Practice.Drill drill) {
    Practice.Pick pick = drill.pick();
    return of(
        String.join(
            " ",
            "practice",
            Keywords.of(pick.level()),
            String.valueOf(pick.seed()),
            pick.exerciseId()),
        drill.variant());
  }

  /** A variant that an author tries out. */
  public static Subject of(Library.Opened opened, Variant variant) {
    return of(
        "bank " + opened.version() + " " + variant.seed() + " " + opened.exercise().id(), variant);
  }

  /** Any machine of that type, over any alphabet, as an author draws it. */
  public static Subject of(MachineType type) {
    ReadOptions options = new ReadOptions(type, null, ReadOptions.PlusMeans.UNSAID, null);
    return new Subject(
        "free " + type.keyword(),
        new MachineForm(options, machine -> List.of()),
        List.of(),
        sheet -> Optional.empty());
  }

  MachineForm machineForm() {
    if (form instanceof MachineForm machine) {
      return machine;
    }
    throw Refusal.badInput("editor.not-a-machine");
  }

  /** Reads a finished machine, or refuses with the cause. */
  Reading read(String text, String symbolsToRun) {
    ReadOptions options = machineForm().options();
    if (text.isBlank()) {
      throw Refusal.badInput("editor.nothing-yet");
    }
    try {
      return MachineReader.read(text, options.withSymbolsToRun(symbolsToRun));
    } catch (UnreadableInput e) {
      throw Refusal.badInput("editor.unreadable", e.reason().message());
    }
  }
}
