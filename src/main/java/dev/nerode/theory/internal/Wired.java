package dev.nerode.theory.internal;

import dev.nerode.theory.StateMachine;
import java.util.List;
import java.util.Set;

/** What every machine with states has, whatever it reads, writes or remembers. */
public interface Wired extends StateMachine {
  /** One transition. */
  interface Arc {
    int from();

    int to();

    /** All that it reads and does, as a value that is equal for transitions that act alike. */
    List<?> label();
  }

  Set<Integer> startStates();

  /** None for a transducer. */
  Set<Integer> acceptingStates();

  List<? extends Arc> arcs();

  static Wired of(StateMachine machine) {
    if (machine instanceof Wired wired) {
      return wired;
    }
    throw new IllegalArgumentException("no transitions in " + machine.getClass().getSimpleName());
  }
}
