/**
 * The configurations of a run, step by step, for every machine with states. It is for showing and
 * checking runs, not for speed. Start with {@link dev.nerode.theory.run.RunTree}.
 */
@NullMarked
package dev.nerode.theory.run;

import org.jspecify.annotations.NullMarked;
