package dev.nerode.notation;

import dev.nerode.text.Voice;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.turing.TuringMachine;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A machine with states, cut into the fields that an editor shows. Names are as the machine has
 * them. Symbols are as in the text form, but that a bracket or the like goes unquoted.
 *
 * @param settings the headers that only this kind of machine has, such as {@code stack}
 */
public record MachineParts(List<State> states, List<Move> moves, Map<String, String> settings) {
  private static final Pattern QUOTED_SIGN =
      Pattern.compile("(?<!\\S)\"([-()\\[\\]{};:|/*=.])\"(?!\\S)");

  /** A state. Its output is empty but in a Moore machine. */
  public record State(String name, boolean start, boolean accept, String output) {}

  /**
   * A transition. Its fields are what it reads; then what a PDA pops and pushes, or what a Mealy
   * machine writes. A Turing machine has read, write and move for each tape in turn.
   */
  public record Move(String from, String to, List<String> fields) {}

  public static MachineParts of(StateMachine machine, Voice voice) {
    MachineText text = new MachineText(machine, voice, false);
    List<String> names = machine.states();
    List<State> states = new ArrayList<>();
    for (int state = 0; state < names.size(); state++) {
      String output = text.outputs.isEmpty() ? "" : shown(text.outputs.get(state));
      states.add(
          new State(
              names.get(state),
              text.starts.contains(state),
              text.accepting.contains(state),
              output));
    }
    List<Move> moves =
        text.arcs.stream()
            .map(arc -> new Move(names.get(arc.from()), names.get(arc.to()), fields(machine, arc)))
            .toList();
    Map<String, String> settings = new LinkedHashMap<>();
    for (String line : text.settings) {
      String[] halves = line.split(": ", 2);
      settings.put(halves[0], shown(halves[1]));
    }
    return new MachineParts(states, moves, settings);
  }

  /** An alphabet's symbols as they stand in a field. */
  public static List<String> symbols(Alphabet alphabet) {
    return alphabet.asList().stream().map(symbol -> shown(Quoting.symbol(symbol))).toList();
  }

  private static List<String> fields(StateMachine machine, MachineText.Arc arc) {
    String label = arc.reads() + arc.effect();
    if (!(machine instanceof TuringMachine turing)) {
      return split(label, ", | / ");
    }
    List<String> byPiece = split(label, ",? ");
    int tapes = turing.tapes();
    return IntStream.range(0, byPiece.size())
        .mapToObj(index -> byPiece.get(index % 3 * tapes + index / 3))
        .toList();
  }

  private static List<String> split(String label, String separator) {
    List<String> pieces = new ArrayList<>();
    Matcher gap = Pattern.compile(separator).matcher(Quoting.masked(label));
    int from = 0;
    while (gap.find()) {
      pieces.add(shown(label.substring(from, gap.start())));
      from = gap.end();
    }
    pieces.add(shown(label.substring(from)));
    return pieces;
  }

  private static String shown(String spelled) {
    return QUOTED_SIGN.matcher(spelled).replaceAll("$1");
  }
}
