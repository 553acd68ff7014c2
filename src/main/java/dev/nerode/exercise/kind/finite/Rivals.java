package dev.nerode.exercise.kind.finite;

import dev.nerode.text.Text;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.regular.Equivalence;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.transducer.Mealy;
import dev.nerode.theory.transducer.Moore;
import dev.nerode.theory.transducer.Transducer;
import dev.nerode.theory.transducer.TransducerEquivalence;
import java.util.Optional;
import java.util.Set;

/** Two regular languages, or two transducers, that may or may not be equivalent. */
record Rivals(String leftName, Machine left, String rightName, Machine right) {
  /** Two states of one machine. A Moore state's own output counts, as it does in a partition. */
  static Rivals ofStates(StateMachine machine, int one, int other) {
    return new Rivals(
        machine.states().get(one),
        startedAt(machine, one),
        machine.states().get(other),
        startedAt(machine, other));
  }

  Alphabet alphabet() {
    return left.alphabet().union(right.alphabet());
  }

  /** The first of the shortest words that tell them apart; empty if they are equivalent. */
  Optional<String> witness(Budget budget) {
    return left instanceof Transducer one
        ? TransducerEquivalence.shortestDifference(one, (Transducer) right, budget)
        : Equivalence.shortestDifference((RegularLanguage) left, (RegularLanguage) right, budget);
  }

  boolean differOn(String word, Budget budget) {
    return (left instanceof Transducer one && right instanceof Transducer other)
        ? !TransducerEquivalence.output(one, other, word)
            .equals(TransducerEquivalence.output(other, one, word))
        : left.run(word, budget) != right.run(word, budget);
  }

  /** What the left one does with a word: accept it, reject it, or write something. */
  Text leftOutcome(String word, Budget budget) {
    if (left instanceof Transducer one) {
      Transducer.Output output = TransducerEquivalence.output(one, (Transducer) right, word);
      return Text.of(
          output.finished() ? "distinguish.writes" : "distinguish.gets-stuck",
          Text.word(output.text()));
    }
    return Text.of(
        left.run(word, budget) == Outcome.ACCEPT ? "distinguish.accepts" : "distinguish.rejects");
  }

  Rivals swapped() {
    return new Rivals(rightName, right, leftName, left);
  }

  Text label() {
    return Text.of("distinguish.both", leftName, rightName);
  }

  private static Machine startedAt(StateMachine machine, int state) {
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
