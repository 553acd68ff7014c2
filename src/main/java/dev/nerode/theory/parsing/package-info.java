/**
 * Parsing as it is done by hand: derivations, CYK, LL(1) and LR(1).
 *
 * <p>A lookahead is a terminal's name, or {@code $} for the end of the input. Start with {@link
 * dev.nerode.theory.parsing.FirstFollow}.
 */
@NullMarked
package dev.nerode.theory.parsing;

import org.jspecify.annotations.NullMarked;
