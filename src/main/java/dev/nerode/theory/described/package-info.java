/**
 * Languages given without a machine: by {@link dev.nerode.theory.described.PropertyLanguage
 * properties} of their words, or by a {@link dev.nerode.theory.described.PatternLanguage pattern}.
 */
@NullMarked
package dev.nerode.theory.described;

import org.jspecify.annotations.NullMarked;
