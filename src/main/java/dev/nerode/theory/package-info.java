/**
 * Immutable machines and the algorithms on them, free of text formats, people and frameworks.
 *
 * <p>A symbol is a {@code char} and a word is a {@code String}. States are ints, with their names
 * kept for feedback. Whatever can blow up takes a {@link dev.nerode.theory.Budget}. Start with
 * {@link dev.nerode.theory.Machine}.
 */
@NullMarked
package dev.nerode.theory;

import org.jspecify.annotations.NullMarked;
