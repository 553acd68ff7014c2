/**
 * The marking core, which no release offers. A family of machines supplies {@link
 * dev.nerode.exercise.grade.internal.Evidence} about a wrong answer, and {@link
 * dev.nerode.exercise.grade.internal.CreditPolicy} turns it into a score and hints.
 */
@NullMarked
package dev.nerode.exercise.grade.internal;

import org.jspecify.annotations.NullMarked;
