/** Converts a reference to a Turing machine or a linear bounded automaton. */
@NullMarked
package dev.nerode.exercise.convert.turing;

import org.jspecify.annotations.NullMarked;
