/** What services share about stored things, and no release offers. */
@NullMarked
package dev.nerode.store.internal;

import org.jspecify.annotations.NullMarked;
