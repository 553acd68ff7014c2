package dev.nerode.theory.turing;

import dev.nerode.theory.turing.TuringMachine.Action;
import dev.nerode.theory.turing.TuringMachine.Move;
import dev.nerode.theory.turing.TuringMachine.Transition;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Spells a one-tape machine and its input in zeros and ones, for a universal machine to read. Each
 * number n is n zeros; the five of a transition are parted by 1, transitions by 11, and the input
 * follows 111. It is the code of Hopcroft and Ullman (1979), with the input coded too.
 */
public final class Encoding {
  private static final List<Move> MOVES = List.of(Move.LEFT, Move.RIGHT, Move.STAY);

  private Encoding() {}

  /** The same machine with its states called q1, q2 and so on, as the code numbers them. */
  public static TuringMachine numbered(TuringMachine machine) {
    return machine.withStates(
        IntStream.rangeClosed(1, machine.states().size())
            .mapToObj(number -> "q" + number)
            .toList());
  }

  /** Symbols are numbered from 1 in the order of {@link TuringMachine#tapeSymbols}. */
  public static String of(TuringMachine machine, Transition transition) {
    List<String> symbols = machine.tapeSymbols();
    Action action = transition.actions().get(0);
    return numbers(
        IntStream.of(
            transition.from(),
            symbols.indexOf(action.read()),
            transition.to(),
            symbols.indexOf(action.write()),
            MOVES.indexOf(action.move())));
  }

  public static String of(TuringMachine machine, String word) {
    List<String> symbols = machine.tapeSymbols();
    return machine.transitions().stream()
            .map(transition -> of(machine, transition))
            .collect(Collectors.joining("11", "", "111"))
        + numbers(word.chars().map(symbol -> symbols.indexOf(Character.toString(symbol))));
  }

  private static String numbers(IntStream indices) {
    return indices.mapToObj(index -> "0".repeat(index + 1)).collect(Collectors.joining("1"));
  }
}
