/** Random grammars and pushdown automata. */
@NullMarked
package dev.nerode.exercise.generate.contextfree;

import org.jspecify.annotations.NullMarked;
