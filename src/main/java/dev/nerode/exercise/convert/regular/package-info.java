/** Converts a finite automaton or an expression to a DFA, an NFA or an expression. */
@NullMarked
package dev.nerode.exercise.convert.regular;

import org.jspecify.annotations.NullMarked;
