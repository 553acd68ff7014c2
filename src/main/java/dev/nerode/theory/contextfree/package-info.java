/**
 * Context-free grammars and pushdown automata. Start with {@link
 * dev.nerode.theory.contextfree.Grammar}.
 */
@NullMarked
package dev.nerode.theory.contextfree;

import org.jspecify.annotations.NullMarked;
