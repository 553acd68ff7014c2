/** What the kinds about grammars share: reading and writing symbols, and drawing grammars. */
@NullMarked
package dev.nerode.exercise.kind.grammar.internal;

import org.jspecify.annotations.NullMarked;
