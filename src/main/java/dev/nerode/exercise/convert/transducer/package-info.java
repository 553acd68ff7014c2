/** Converts between Mealy and Moore machines. */
@NullMarked
package dev.nerode.exercise.convert.transducer;

import org.jspecify.annotations.NullMarked;
