/**
 * Described languages as text and as prose. Start with {@link
 * dev.nerode.notation.described.DescriptionReader}.
 */
@NullMarked
package dev.nerode.notation.described;

import org.jspecify.annotations.NullMarked;
