/** The tables of parsers: CYK, LL(1) and LR(1). Start with {@link ParserTask}. */
@NullMarked
package dev.nerode.exercise.kind.grammar.internal.parsing;

import org.jspecify.annotations.NullMarked;
