/** Verdicts, credit and hints for Mealy and Moore machines. */
@NullMarked
package dev.nerode.exercise.grade.transducer;

import org.jspecify.annotations.NullMarked;
