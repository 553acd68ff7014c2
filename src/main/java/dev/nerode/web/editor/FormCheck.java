package dev.nerode.web.editor;

import dev.nerode.exercise.MachineForm;
import dev.nerode.notation.MachineParts;
import dev.nerode.notation.MachineReader;
import dev.nerode.notation.Reading;
import dev.nerode.notation.TextWriter;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Machine;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.transducer.Transducer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What can be said of a machine while it is being made: how it was read, and its faults of form.
 */
record FormCheck(
    @Nullable Misreading error,
    @Nullable String readAs,
    List<String> faults,
    List<String> notices,
    @Nullable Sketch sketch) {
  private static final int MOST_GAPS_NAMED = 4;
  private static final Set<String> ONE_MOVE_A_SYMBOL = Set.of("dfa", "mealy", "moore");

  /** Reads the text, and lays it out too if a sketch is wanted. */
  static FormCheck of(MachineForm form, String text, Sketch.Care care, Voice voice) {
    if (text.isBlank()) {
      return new FormCheck(null, null, List.of(), List.of(), null);
    }
    Reading reading;
    try {
      reading = MachineReader.readUnfinished(text, form.options());
    } catch (UnreadableInput e) {
      return new FormCheck(Misreading.of(e, voice), null, List.of(), List.of(), null);
    }
    Machine machine = reading.machine();
    List<Feedback> faults =
        new ArrayList<>(reading.notices().stream().filter(FormCheck::isNoStart).toList());
    boolean started = faults.isEmpty();
    faults.addAll(form.faults().apply(machine));
    List<Text> notices = new ArrayList<>();
    reading.notices().stream()
        .filter(notice -> !isNoStart(notice))
        .forEach(notice -> notices.add(notice.message()));

    Sketch sketch = null;
    if (machine instanceof StateMachine drawn) {
      boolean oneMove =
          ONE_MOVE_A_SYMBOL.contains(Sketch.typeFor(machine, form.options().type()).keyword());
      if (oneMove && faults.stream().noneMatch(fault -> Code.NOT_COMPLETE.marks(fault))) {
        gaps(drawn, voice).ifPresent(notices::add);
      }
      boolean sketchWanted = care != Sketch.Care.NO_SKETCH;
      sketch = sketchWanted ? Sketch.of(reading, form.options(), care, voice).orElse(null) : null;
      if (sketchWanted && sketch == null) {
        notices.add(Text.of("editor.too-large-to-draw", Sketch.MOST_STATES, Sketch.MOST_MOVES));
      }
    }
    return new FormCheck(
        null,
        started
            ? TextWriter.write(
                new Reading(machine, List.of(), Map.of(), reading.quadruples()), voice)
            : null,
        faults.stream().map(fault -> fault.message().in(voice)).toList(),
        notices.stream().map(notice -> notice.in(voice)).toList(),
        sketch);
  }

  static boolean isNoStart(Feedback notice) {
    return Code.NO_START_STATE.marks(notice);
  }

  /** A missing transition is allowed, but is more often forgotten than meant. */
  private static Optional<Text> gaps(StateMachine machine, Voice voice) {
    Set<List<String>> present = new HashSet<>();
    MachineParts.of(machine, voice)
        .moves()
        .forEach(move -> present.add(List.of(move.from(), move.fields().get(0))));
    List<String> symbols = MachineParts.symbols(machine.alphabet());
    List<Text> missing =
        machine.states().stream()
            .flatMap(state -> symbols.stream().map(symbol -> List.of(state, symbol)))
            .filter(cell -> !present.contains(cell))
            .limit(MOST_GAPS_NAMED + 1)
            .map(cell -> Text.of("editor.gap", cell.get(0), cell.get(1)))
            .collect(Collectors.toList());
    if (missing.size() > MOST_GAPS_NAMED) {
      missing.set(MOST_GAPS_NAMED, Text.literal("…"));
    }
    String key = machine instanceof Transducer ? "editor.gaps-stop" : "editor.gaps-reject";
    return missing.isEmpty()
        ? Optional.empty()
        : Optional.of(Text.of(key, Text.join(", ", missing)));
  }
}
