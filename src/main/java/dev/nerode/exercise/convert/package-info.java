/** Conversions between formalisms, each with its steps as a lecturer would write them. */
@NullMarked
package dev.nerode.exercise.convert;

import org.jspecify.annotations.NullMarked;
