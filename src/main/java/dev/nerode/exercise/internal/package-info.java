/** What generators and kinds share, and no release offers. */
@NullMarked
package dev.nerode.exercise.internal;

import org.jspecify.annotations.NullMarked;
