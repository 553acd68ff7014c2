/** Grammars of types 0 and 1, whose words are found by bounded search. */
@NullMarked
package dev.nerode.theory.unrestricted;

import org.jspecify.annotations.NullMarked;
