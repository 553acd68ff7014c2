package dev.nerode.theory.regular;

import dev.nerode.theory.Machine;

/** A machine whose language is regular by its very form. */
public interface RegularLanguage extends Machine {
  /** An equivalent NFA of like size. An automaton keeps its states' numbers and names. */
  Nfa toNfa();
}
