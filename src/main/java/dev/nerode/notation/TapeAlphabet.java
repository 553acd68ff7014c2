package dev.nerode.notation;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.turing.TuringMachine;
import dev.nerode.theory.turing.TuringMachine.Action;
import dev.nerode.theory.turing.TuringMachine.Transition;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Guesses the input alphabet of a Turing machine whose author did not state one. */
public final class TapeAlphabet {
  private TapeAlphabet() {}

  /** The tape symbols that cannot be input. */
  public static Set<String> reserved(String blank, boolean bounded) {
    return Set.copyOf(
        bounded
            ? List.of(blank, TuringMachine.LEFT_MARKER, TuringMachine.RIGHT_MARKER)
            : List.of(blank));
  }

  /** Symbols that are read but can never be on a tape: slips, or a blank by another name. */
  public static List<String> neverOnTape(TuringMachine machine) {
    Set<String> possible = new HashSet<>(reserved(machine.blank(), machine.bounded()));
    machine.alphabet().asList().forEach(symbol -> possible.add(String.valueOf(symbol)));
    List<Action> actions =
        machine.transitions().stream()
            .flatMap(transition -> transition.actions().stream())
            .toList();
    actions.stream()
        .filter(action -> !action.write().equals(action.read()))
        .forEach(action -> possible.add(action.write()));
    return actions.stream()
        .map(Action::read)
        .distinct()
        .filter(symbol -> !possible.contains(symbol))
        .toList();
  }

  /**
   * The symbols that the machine reads on its first tape, without its markers, and with those of
   * the words to run. A marker is a capital, x, y, z or a sign that it writes over something else.
   */
  public static Alphabet infer(List<Transition> transitions, Set<String> reserved, String toRun) {
    Set<String> read = new TreeSet<>();
    Set<String> markers = new HashSet<>();
    for (Transition transition : transitions) {
      Action action = transition.actions().get(0);
      read.add(action.read());
      if (!action.write().equals(action.read()) && !action.write().matches("[0-9a-w]")) {
        markers.add(action.write());
      }
    }
    read.removeIf(symbol -> symbol.length() != 1 || reserved.contains(symbol));
    if (!markers.containsAll(read)) {
      read.removeAll(markers);
    }
    Limits.SYMBOLS.check(read.size());
    toRun
        .chars()
        .mapToObj(Character::toString)
        .filter(symbol -> !reserved.contains(symbol))
        .forEach(read::add);
    return Alphabet.of(String.join("", read));
  }
}
