/**
 * Finite automata and regular expressions. Start with {@link dev.nerode.theory.regular.Nfa} and
 * {@link dev.nerode.theory.regular.Dfa}; {@link dev.nerode.theory.regular.Equivalence} compares
 * them. A DFA may be partial, and ties between words go to the shorter, then by code point.
 */
@NullMarked
package dev.nerode.theory.regular;

import org.jspecify.annotations.NullMarked;
