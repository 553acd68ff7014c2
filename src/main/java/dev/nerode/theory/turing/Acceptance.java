package dev.nerode.theory.turing;

/** When a Turing machine has accepted. */
public enum Acceptance {
  /** As soon as it enters an accepting state. */
  ON_ENTRY,
  /** Only if it is in an accepting state when no transition applies. */
  ON_HALTING
}
