/** The Chomsky hierarchy, and the properties of machines. Start with {@link ClassifyKind}. */
@NullMarked
package dev.nerode.exercise.kind.grammar.internal.classifying;

import org.jspecify.annotations.NullMarked;
