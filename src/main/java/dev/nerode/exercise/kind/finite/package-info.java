/** The kinds that work a method on finite automata or expressions, step by step. */
@NullMarked
package dev.nerode.exercise.kind.finite;

import org.jspecify.annotations.NullMarked;
