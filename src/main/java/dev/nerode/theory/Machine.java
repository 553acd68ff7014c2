package dev.nerode.theory;

/** Anything that gives words a meaning: an automaton, an expression, a grammar, a description. */
public interface Machine {
  Alphabet alphabet();

  /** Runs one word. A symbol outside the alphabet rejects. */
  Outcome run(String word, Budget budget);
}
