/** What the packages share about feedback. No release offers it. */
@NullMarked
package dev.nerode.text.internal;

import org.jspecify.annotations.NullMarked;
