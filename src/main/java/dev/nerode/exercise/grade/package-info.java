/**
 * Grades an answer that is a machine. {@link dev.nerode.exercise.grade.MachineGrader} reads it and
 * picks the {@link dev.nerode.exercise.grade.Judge} for its family.
 */
@NullMarked
package dev.nerode.exercise.grade;

import org.jspecify.annotations.NullMarked;
