package dev.nerode.course;

import dev.nerode.exercise.Result;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A submission with its present grading. For a student, the result is already cut down to what the
 * feedback level shows.
 *
 * @param result its score is before any late penalty
 * @param reviewedScore what the staff gave an undecided answer
 * @param comment from the staff; may be empty
 */
public record Attempt(
    long id,
    String answer,
    Instant receivedAt,
    boolean late,
    Notation notation,
    Result result,
    @Nullable Double reviewedScore,
    String comment) {}
