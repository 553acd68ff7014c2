package dev.nerode.theory.turing;

import dev.nerode.theory.StateNames;
import dev.nerode.theory.turing.TuringMachine.Action;
import dev.nerode.theory.turing.TuringMachine.Move;
import dev.nerode.theory.turing.TuringMachine.Transition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Makes a linear bounded automaton of a machine that plainly stays beside its input: whenever it
 * comes upon a blank, it leaves it blank and turns back, or accepts. The markers then stand in for
 * the two blanks at the ends.
 */
public final class Bounding {
  private Bounding() {}

  public static Optional<TuringMachine> of(TuringMachine machine) {
    List<String> markers = List.of(TuringMachine.LEFT_MARKER, TuringMachine.RIGHT_MARKER);
    if (machine.tapes() > 1 || !Collections.disjoint(machine.tapeSymbols(), markers)) {
      return Optional.empty();
    }
    int start = machine.states().size();
    Transition entry =
        new Transition(
            start,
            machine.start(),
            List.of(new Action(markers.get(0), markers.get(0), Move.RIGHT)));
    List<Transition> old = Stream.concat(Stream.of(entry), machine.transitions().stream()).toList();
    boolean erases =
        old.stream()
            .map(step -> step.actions().get(0))
            .anyMatch(
                action ->
                    action.write().equals(machine.blank())
                        && !action.read().equals(machine.blank()));
    Map<Move, Set<Integer>> arriving =
        Map.of(Move.LEFT, enteredBy(Move.LEFT, old), Move.RIGHT, enteredBy(Move.RIGHT, old));
    List<Transition> transitions = new ArrayList<>();
    for (Transition step : old) {
      Action action = step.actions().get(0);
      boolean onBlank = action.read().equals(machine.blank());
      if (!onBlank || erases) {
        transitions.add(step);
      }
      for (Move outwards : List.of(Move.LEFT, Move.RIGHT)) {
        if (onBlank && Objects.requireNonNull(arriving.get(outwards)).contains(step.from())) {
          boolean leaves = action.move() == outwards;
          if (!action.write().equals(action.read()) || (leaves && !isFinal(machine, step.to()))) {
            return Optional.empty();
          }
          String marker = markers.get(outwards == Move.LEFT ? 0 : 1);
          transitions.add(
              new Transition(
                  step.from(),
                  step.to(),
                  List.of(new Action(marker, marker, leaves ? Move.STAY : action.move()))));
        }
      }
    }
    List<String> states = new ArrayList<>(machine.states());
    states.add(StateNames.fresh("s", states));
    return Optional.of(
        new TuringMachine(
            machine.alphabet(),
            states,
            start,
            machine.accepting(),
            machine.blank(),
            1,
            true,
            transitions));
  }

  private static boolean isFinal(TuringMachine machine, int state) {
    return machine.transitions().stream().noneMatch(step -> step.from() == state);
  }

  /** The states in which the head's last move can have been that one. */
  private static Set<Integer> enteredBy(Move move, List<Transition> transitions) {
    Set<Integer> states = new HashSet<>();
    for (boolean grew = true; grew; ) {
      grew = false;
      for (Transition step : transitions) {
        Move own = step.actions().get(0).move();
        grew |=
            (own == move || (own == Move.STAY && states.contains(step.from())))
                && states.add(step.to());
      }
    }
    return states;
  }
}
