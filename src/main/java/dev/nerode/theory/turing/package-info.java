/**
 * Turing machines and linear bounded automata. Start with {@link
 * dev.nerode.theory.turing.TuringMachine}.
 */
@NullMarked
package dev.nerode.theory.turing;

import org.jspecify.annotations.NullMarked;
