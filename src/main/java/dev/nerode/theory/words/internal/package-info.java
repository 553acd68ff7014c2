/** The search for words on either side of any language. */
@NullMarked
package dev.nerode.theory.words.internal;

import org.jspecify.annotations.NullMarked;
