/** Random finite automata, expressions and transducers. */
@NullMarked
package dev.nerode.exercise.generate.regular;

import org.jspecify.annotations.NullMarked;
