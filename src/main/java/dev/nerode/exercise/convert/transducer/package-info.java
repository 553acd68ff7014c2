/** Mealy to Moore and back, with worked steps. */
@NullMarked
package dev.nerode.exercise.convert.transducer;

import org.jspecify.annotations.NullMarked;
