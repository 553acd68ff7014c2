package dev.nerode.theory.parsing;

import dev.nerode.theory.contextfree.Grammar.Rule;

/** What a top-down or a bottom-up parser does in one step. */
public sealed interface Move {
  /** Expands by the rule (top-down), or reduces by it (bottom-up). */
  record Apply(Rule rule) implements Move {}

  /** The moves that need no rule. */
  enum Plain implements Move {
    /** Matches the next symbol (top-down), or shifts it (bottom-up). */
    READ,
    ACCEPT,
    ERROR
  }

  default boolean ends() {
    return this == Plain.ACCEPT || this == Plain.ERROR;
  }
}
