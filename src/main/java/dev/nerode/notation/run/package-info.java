/** Configurations as text: {@code (q0, abb)}, {@code (q0, abb, AZ)}, {@code X0 q1 11}. */
@NullMarked
package dev.nerode.notation.run;

import org.jspecify.annotations.NullMarked;
