/** The kinds of exercise. {@link dev.nerode.exercise.kind.Kinds} finds one by name. */
@NullMarked
package dev.nerode.exercise.kind;

import org.jspecify.annotations.NullMarked;
