package dev.nerode.theory.described;

import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.regular.Dfa;
import java.util.List;
import java.util.Optional;

/** A language whose membership is always decided, and which need not be context-free. */
public interface DescribedLanguage extends Machine {
  boolean contains(String word, Budget budget);

  /** An automaton for exactly this language, if the description shows it to be regular. */
  Optional<Dfa> asDfa(Budget budget);

  /** A grammar for exactly this language, if the description shows it to be context-free. */
  Optional<Grammar> asGrammar(Budget budget);

  /** An acyclic automaton for exactly the members of that length. */
  Dfa wordsOfLength(int length, Budget budget);

  /** Up to that many different members of that length, and at least one if there is any. */
  List<String> someMembers(int length, int count, SeededRandom random, Budget budget);

  @Override
  default Outcome run(String word, Budget budget) {
    return Outcome.of(contains(word, budget));
  }
}
