/** Random tasks for Turing machines. */
@NullMarked
package dev.nerode.exercise.generate.turing;

import org.jspecify.annotations.NullMarked;
