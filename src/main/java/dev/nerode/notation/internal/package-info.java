/** What other packages share with the readers, and no release offers. */
@NullMarked
package dev.nerode.notation.internal;

import org.jspecify.annotations.NullMarked;
