/** Verdicts, credit and hints for Turing machines and linear bounded automata. */
@NullMarked
package dev.nerode.exercise.grade.turing;

import org.jspecify.annotations.NullMarked;
