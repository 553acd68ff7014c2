/** The kinds about grammars and parsing. */
@NullMarked
package dev.nerode.exercise.kind.grammar;

import org.jspecify.annotations.NullMarked;
