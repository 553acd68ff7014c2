/** The kinds whose answer is a machine. */
@NullMarked
package dev.nerode.exercise.kind.build;

import org.jspecify.annotations.NullMarked;
