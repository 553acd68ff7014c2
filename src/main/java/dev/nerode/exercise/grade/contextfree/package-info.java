/** Verdicts, credit and hints for grammars and pushdown automata. */
@NullMarked
package dev.nerode.exercise.grade.contextfree;

import org.jspecify.annotations.NullMarked;
