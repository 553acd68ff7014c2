/** Words inside and outside a language. Start with {@link WordsKind}. */
@NullMarked
package dev.nerode.exercise.kind.grammar.internal.words;

import org.jspecify.annotations.NullMarked;
