/** Theory that our packages share and no release offers. */
@NullMarked
package dev.nerode.theory.internal;

import org.jspecify.annotations.NullMarked;
