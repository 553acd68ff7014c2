/**
 * The pages on which staff run a course and its grades. Each stands in a {@link
 * dev.nerode.web.teach.CourseFrame}, and shows times in the course's time zone.
 */
@NullMarked
package dev.nerode.web.teach;

import org.jspecify.annotations.NullMarked;
