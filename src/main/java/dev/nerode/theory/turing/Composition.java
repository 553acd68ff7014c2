package dev.nerode.theory.turing;

import dev.nerode.theory.StateNames;
import dev.nerode.theory.turing.TuringMachine.Action;
import dev.nerode.theory.turing.TuringMachine.Transition;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Joins two machines so that the second starts on the tape and cell where the first accepts. */
public final class Composition {
  private Composition() {}

  /** The first machine's accepting states become the second's start. Both have as many tapes. */
  public static TuringMachine of(TuringMachine first, TuringMachine second) {
    List<String> states = new ArrayList<>();
    int[] ofFirst = new int[first.states().size()];
    for (int state = 0; state < ofFirst.length; state++) {
      if (!first.accepting().contains(state)) {
        ofFirst[state] = states.size();
        states.add(first.states().get(state));
      }
    }
    int offset = states.size();
    first.accepting().forEach(state -> ofFirst[state] = offset + second.start());
    second.states().forEach(name -> states.add(StateNames.fresh(name, states)));
    List<Transition> transitions = new ArrayList<>();
    first.transitions().stream()
        .filter(old -> !first.accepting().contains(old.from()))
        .forEach(
            old ->
                transitions.add(
                    new Transition(ofFirst[old.from()], ofFirst[old.to()], old.actions())));
    UnaryOperator<String> cell = symbol -> symbol.equals(second.blank()) ? first.blank() : symbol;
    for (Transition old : second.transitions()) {
      List<Action> actions =
          old.actions().stream()
              .map(
                  action ->
                      new Action(
                          cell.apply(action.read()), cell.apply(action.write()), action.move()))
              .toList();
      transitions.add(new Transition(offset + old.from(), offset + old.to(), actions));
    }
    Set<Integer> accepting =
        second.accepting().stream().map(state -> offset + state).collect(Collectors.toSet());
    return new TuringMachine(
        first.alphabet(),
        states,
        ofFirst[first.start()],
        accepting,
        first.blank(),
        first.tapes(),
        first.bounded(),
        transitions);
  }
}
