/** Derivations, parse trees and ambiguity. Start with {@link DeriveKind}. */
@NullMarked
package dev.nerode.exercise.kind.grammar.internal.deriving;

import org.jspecify.annotations.NullMarked;
