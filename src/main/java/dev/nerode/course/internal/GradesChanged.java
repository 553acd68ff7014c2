package dev.nerode.course.internal;

import java.util.List;

/**
 * A CDI event: all the students of one {@link dev.nerode.course.GradeChanged} after another, for an
 * observer that writes them in one statement. It is fired in the same transaction.
 */
public record GradesChanged(long assignmentId, List<Long> accountIds) {}
