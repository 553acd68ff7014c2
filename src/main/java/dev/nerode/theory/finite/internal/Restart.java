package dev.nerode.theory.finite.internal;

import dev.nerode.theory.Machine;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.transducer.Mealy;
import dev.nerode.theory.transducer.Moore;
import java.util.Set;

/** Starts a finite automaton or a transducer in another of its states. */
public final class Restart {
  private Restart() {}

  /** A Moore machine writes that state's own output first. */
  public static Machine at(StateMachine machine, int state) {
    if (machine instanceof Mealy mealy) {
      return new Mealy(mealy.alphabet(), mealy.states(), state, mealy.edges());
    }
    if (machine instanceof Moore moore) {
      return new Moore(
          moore.alphabet(), moore.states(), state, moore.outputs(), true, moore.edges());
    }
    Nfa nfa = ((RegularLanguage) machine).toNfa();
    return new Nfa(nfa.alphabet(), nfa.states(), Set.of(state), nfa.accepting(), nfa.edges());
  }
}
