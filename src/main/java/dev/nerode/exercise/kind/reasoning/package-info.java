/** The kinds that ask for an argument or a witness. */
@NullMarked
package dev.nerode.exercise.kind.reasoning;

import org.jspecify.annotations.NullMarked;
