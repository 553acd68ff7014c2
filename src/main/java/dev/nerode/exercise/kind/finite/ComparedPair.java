package dev.nerode.exercise.kind.finite;

import dev.nerode.text.Text;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.finite.internal.Restart;
import dev.nerode.theory.regular.Equivalence;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.transducer.Transducer;
import dev.nerode.theory.transducer.TransducerEquivalence;
import java.util.Optional;

/** Two regular languages, or two transducers, that may or may not be equivalent. */
record ComparedPair(String leftName, Machine left, String rightName, Machine right) {
  /** Two states of one machine. A Moore state's own output counts, as it does in a partition. */
  static ComparedPair ofStates(StateMachine machine, int one, int other) {
    return new ComparedPair(
        machine.states().get(one),
        Restart.at(machine, one),
        machine.states().get(other),
        Restart.at(machine, other));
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

  ComparedPair swapped() {
    return new ComparedPair(rightName, right, leftName, left);
  }

  Text label() {
    return Text.of("distinguish.both", leftName, rightName);
  }
}
