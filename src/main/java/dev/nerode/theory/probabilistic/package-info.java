/** Probabilistic automata, in exact fractions. Start with {@link ProbabilisticAutomaton}. */
@NullMarked
package dev.nerode.theory.probabilistic;

import org.jspecify.annotations.NullMarked;
