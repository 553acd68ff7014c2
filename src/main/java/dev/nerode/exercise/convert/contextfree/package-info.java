/** Converts to and from grammars and pushdown automata. */
@NullMarked
package dev.nerode.exercise.convert.contextfree;

import org.jspecify.annotations.NullMarked;
