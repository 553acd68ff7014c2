/**
 * The text form of answers that are not machines. {@link dev.nerode.exercise.sheet.SheetAnswer}
 * reads one, {@link dev.nerode.exercise.sheet.SheetText} writes one, and {@link
 * dev.nerode.exercise.sheet.Tally} marks it.
 */
@NullMarked
package dev.nerode.exercise.sheet;

import org.jspecify.annotations.NullMarked;
