/** The kinds in which the student runs a machine. */
@NullMarked
package dev.nerode.exercise.kind.run;

import org.jspecify.annotations.NullMarked;
