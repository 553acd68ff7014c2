/**
 * Families of random machines and languages, which a {@code generate:} block names by {@code
 * family:}.
 */
@NullMarked
package dev.nerode.exercise.generate;

import org.jspecify.annotations.NullMarked;
