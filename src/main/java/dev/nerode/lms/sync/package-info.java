/**
 * Carries grades to the LMS's gradebook. {@link dev.nerode.lms.sync.GradeQueue} notes each change
 * in the transaction that makes it, and {@code Courier} sends whatever the grade is by then.
 */
@NullMarked
package dev.nerode.lms.sync;

import org.jspecify.annotations.NullMarked;
