package dev.nerode.notation.run;

import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.run.Configuration;
import dev.nerode.theory.run.RunTree;
import dev.nerode.theory.transducer.Transducer;
import dev.nerode.theory.turing.TapeView;
import dev.nerode.theory.turing.TuringMachine;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes configurations as textbooks do. */
public final class ConfigurationWriter {
  private ConfigurationWriter() {}

  /**
   * {@code (state, unread input)}, then a stack or an output if the machine has one. On a tape the
   * state stands before the cell under the head, and several tapes are parted by semicolons.
   */
  public static String write(StateMachine machine, String word, Configuration now, Voice voice) {
    String state = machine.states().get(now.state());
    if (machine instanceof TuringMachine) {
      return now.tapes().stream()
          .map(tape -> write(state, tape))
          .collect(Collectors.joining(" ; "));
    }
    List<String> parts =
        new ArrayList<>(List.of(state, voice.word(word.substring(now.position()))));
    if (machine instanceof Pda) {
      parts.add(voice.word(spell(now.stack())));
    } else if (machine instanceof Transducer) {
      parts.add(voice.word(now.output()));
    }
    return "(" + String.join(", ", parts) + ")";
  }

  /**
   * A branch on one line, joined by ⊢. If it has more than {@code most}, its middle is left out.
   */
  public static Text branch(StateMachine machine, String word, List<RunTree.Node> nodes, int most) {
    return voice -> {
      List<String> shown = new ArrayList<>();
      for (int index = 0; index < nodes.size(); index++) {
        if (index < most / 2 || index >= nodes.size() - (most + 1) / 2) {
          shown.add(write(machine, word, nodes.get(index).configuration(), voice));
        } else if (index == most / 2) {
          shown.add("…");
        }
      }
      return String.join(" ⊢ ", shown);
    };
  }

  /** Symbols side by side, or with spaces between if one of them is longer than a character. */
  public static String spell(List<String> symbols) {
    return String.join(symbols.stream().allMatch(s -> s.length() == 1) ? "" : " ", symbols);
  }

  private static String write(String state, TapeView tape) {
    List<String> cells = tape.cells();
    return String.join(
            " ",
            spell(cells.subList(0, tape.head())),
            state,
            spell(cells.subList(tape.head(), cells.size())))
        .strip();
  }
}
