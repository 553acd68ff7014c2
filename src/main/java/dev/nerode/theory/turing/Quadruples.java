package dev.nerode.theory.turing;

import dev.nerode.theory.StateNames;
import dev.nerode.theory.turing.TuringMachine.Action;
import dev.nerode.theory.turing.TuringMachine.Move;
import dev.nerode.theory.turing.TuringMachine.Transition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Splits each transition of a one-tape machine that both writes and moves into two. */
public final class Quadruples {
  private Quadruples() {}

  /** It writes, and moves from a new state, of which there is one for each target and direction. */
  public static TuringMachine of(TuringMachine machine) {
    List<String> states = new ArrayList<>(machine.states());
    Map<List<Object>, Integer> movers = new HashMap<>();
    List<Transition> transitions = new ArrayList<>();
    for (Transition old : machine.transitions()) {
      Action action = old.actions().get(0);
      if (!action.writesAndMoves()) {
        transitions.add(old);
        continue;
      }
      int mover = movers.computeIfAbsent(List.of(old.to(), action.move()), unseen -> states.size());
      if (mover == states.size()) {
        states.add(StateNames.fresh("m" + movers.size(), states));
      }
      transitions.add(
          new Transition(
              old.from(), mover, List.of(new Action(action.read(), action.write(), Move.STAY))));
      transitions.add(
          new Transition(
              mover, old.to(), List.of(new Action(action.write(), action.write(), action.move()))));
    }
    transitions.sort(Comparator.comparingInt(Transition::from));
    return new TuringMachine(
        machine.alphabet(),
        states,
        machine.start(),
        machine.accepting(),
        machine.blank(),
        1,
        machine.bounded(),
        transitions);
  }
}
