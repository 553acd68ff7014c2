/**
 * Courses, and who may do what in them. An exercise version is an item of an assignment; a
 * student's variant of it is a problem; an answer to that is a submission, with one or more
 * gradings.
 *
 * <p>Start with {@link dev.nerode.course.Submissions}. {@link dev.nerode.course.Access} guards what
 * staff do, and every change of a grade goes through {@link dev.nerode.course.Grades}.
 */
@NullMarked
package dev.nerode.course;

import org.jspecify.annotations.NullMarked;
