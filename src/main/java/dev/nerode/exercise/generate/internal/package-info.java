/** What the packages of families share, and no release offers. */
@NullMarked
package dev.nerode.exercise.generate.internal;

import org.jspecify.annotations.NullMarked;
