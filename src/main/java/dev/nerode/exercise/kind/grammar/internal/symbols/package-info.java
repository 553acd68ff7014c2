/** What the kinds about grammars share: reading and writing their symbols. */
@NullMarked
package dev.nerode.exercise.kind.grammar.internal.symbols;

import org.jspecify.annotations.NullMarked;
