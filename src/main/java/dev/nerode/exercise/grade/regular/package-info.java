/** Verdicts, credit and hints for finite automata and regular expressions. */
@NullMarked
package dev.nerode.exercise.grade.regular;

import org.jspecify.annotations.NullMarked;
