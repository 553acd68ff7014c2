/** Judges Mealy and Moore machines by their outputs, exactly. */
@NullMarked
package dev.nerode.exercise.grade.transducer;

import org.jspecify.annotations.NullMarked;
