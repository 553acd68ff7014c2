/** What the packages of kinds share, and no release offers. */
@NullMarked
package dev.nerode.exercise.kind.internal;

import org.jspecify.annotations.NullMarked;
