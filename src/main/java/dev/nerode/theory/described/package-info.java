/** Languages that are described, by properties or by a pattern, and not given as a machine. */
@NullMarked
package dev.nerode.theory.described;

import org.jspecify.annotations.NullMarked;
