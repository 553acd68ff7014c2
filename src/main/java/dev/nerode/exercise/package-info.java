/**
 * What every kind of exercise shares: its fields, its task, its result. Start with {@link
 * dev.nerode.exercise.Kind}; programs enter through {@code bank.Exercise}.
 */
@NullMarked
package dev.nerode.exercise;

import org.jspecify.annotations.NullMarked;
