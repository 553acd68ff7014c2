package dev.nerode.theory.transducer;

import dev.nerode.theory.Budget;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.regular.Nfa;
import java.util.List;
import java.util.Set;

/** A machine that writes as it reads. It may be partial, and then gets stuck. */
public sealed interface Transducer extends StateMachine permits Mealy, Moore {
  /** What was written, and whether the whole word was read. */
  record Output(String text, boolean finished) {}

  int start();

  /** Whether it writes something before it reads, as only a Moore machine can. */
  default boolean initialOutput() {
    return false;
  }

  /** The Mealy machine with the same states and outputs, but for an initial one. */
  Mealy toMealy();

  /** Its states and transitions alone, as an automaton that accepts nothing. */
  default Nfa withoutOutputs() {
    List<Nfa.Edge> edges =
        toMealy().edges().stream()
            .map(edge -> new Nfa.Edge(edge.from(), edge.symbol(), edge.to()))
            .toList();
    return new Nfa(alphabet(), states(), Set.of(start()), Set.of(), edges);
  }

  Output translate(String word);

  /** Accepts the words that it reads to their end. */
  @Override
  default Outcome run(String word, Budget budget) {
    budget.spend(1 + word.length());
    return Outcome.of(translate(word).finished());
  }
}
