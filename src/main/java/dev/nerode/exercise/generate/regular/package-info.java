/**
 * Families of random finite automata, regular expressions and transducers, each filtered to be
 * worth solving. {@link dev.nerode.exercise.generate.regular.RandomMachines} has the unfiltered
 * draws.
 */
@NullMarked
package dev.nerode.exercise.generate.regular;

import org.jspecify.annotations.NullMarked;
