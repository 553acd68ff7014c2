package dev.nerode.course;

import org.jspecify.annotations.Nullable;

/**
 * An assignment as one member sees it.
 *
 * @param terms with their extension
 * @param points null until an answer has counted
 * @param solved of the {@code required} exercises
 */
public record AssignmentView(
    long id,
    String title,
    long courseId,
    String courseName,
    Notation notation,
    Role role,
    Terms terms,
    @Nullable Double points,
    double maxPoints,
    int solved,
    int required) {}
