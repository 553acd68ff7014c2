package dev.nerode.theory.turing;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.turing.TuringMachine.Action;
import dev.nerode.theory.turing.TuringMachine.Move;
import dev.nerode.theory.turing.TuringMachine.Transition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * Builds a machine with one tape and the blank {@code _}. States are called by what they do, and
 * come out as q0, q1 and so on, with {@link #ACCEPT} last. The first that is named is the start.
 */
public final class TuringBuilder {
  public static final String ACCEPT = "accept";
  public static final char BLANK = '_';

  private record Line(String from, String to, Action action) {}

  private final Alphabet alphabet;
  private final List<Line> lines = new ArrayList<>();

  public TuringBuilder(String symbols) {
    this.alphabet = Alphabet.of(symbols);
  }

  public TuringBuilder write(String from, char read, String to, char write, Move move) {
    lines.add(new Line(from, to, new Action(String.valueOf(read), String.valueOf(write), move)));
    return this;
  }

  /** A transition for each of the symbols, which leaves it as it is. */
  public TuringBuilder pass(String from, String symbols, String to, Move move) {
    symbols.chars().forEach(symbol -> write(from, (char) symbol, to, (char) symbol, move));
    return this;
  }

  /** Moves over those symbols without leaving the state. */
  public TuringBuilder skip(String state, String symbols, Move move) {
    return pass(state, symbols, state, move);
  }

  public TuringBuilder onBlank(String from, String to, Move move) {
    return write(from, BLANK, to, BLANK, move);
  }

  public TuringMachine build() {
    StateNames names = new StateNames();
    lines.forEach(line -> names.numberOf(line.from()));
    lines.stream().map(Line::to).filter(to -> !to.equals(ACCEPT)).forEach(names::numberOf);
    int accept = names.numberOf(ACCEPT);
    List<Transition> transitions =
        lines.stream()
            .map(
                line ->
                    new Transition(
                        names.numberOf(line.from()),
                        names.numberOf(line.to()),
                        List.of(line.action())))
            .sorted(Comparator.comparingInt(Transition::from))
            .toList();
    return new TuringMachine(
        alphabet,
        StateNames.numbered("q", accept + 1),
        0,
        Set.of(accept),
        String.valueOf(BLANK),
        1,
        false,
        transitions);
  }
}
