/**
 * The methods that a course works by hand on automata and expressions. Each keeps its steps, so
 * that they can be shown and marked. Start with {@link
 * dev.nerode.theory.regular.method.SubsetTable}.
 */
@NullMarked
package dev.nerode.theory.regular.method;

import org.jspecify.annotations.NullMarked;
