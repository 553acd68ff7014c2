package dev.nerode.course;

import org.jspecify.annotations.Nullable;

/**
 * A CDI event: a student's points for an assignment, or the most that it gives, have changed. It is
 * fired inside the transaction that stores the change, with the student's grade locked, so what an
 * observer writes is committed with it. Staff who try their own assignment cause none.
 *
 * @param points null if the student no longer has any score
 */
public record GradeChanged(
    long assignmentId, long accountId, @Nullable Double points, double maxPoints) {}
