/** The two sides of the pumping game for regular languages. Start with {@link Split}. */
@NullMarked
package dev.nerode.theory.pumping;

import org.jspecify.annotations.NullMarked;
