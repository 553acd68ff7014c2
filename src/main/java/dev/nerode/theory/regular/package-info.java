/** Finite automata and regular expressions. Start with {@link dev.nerode.theory.regular.Dfa}. */
@NullMarked
package dev.nerode.theory.regular;

import org.jspecify.annotations.NullMarked;
