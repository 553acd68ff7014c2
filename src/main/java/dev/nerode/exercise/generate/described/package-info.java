/** Random descriptions of languages. */
@NullMarked
package dev.nerode.exercise.generate.described;

import org.jspecify.annotations.NullMarked;
