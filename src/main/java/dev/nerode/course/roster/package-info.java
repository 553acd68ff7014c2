/**
 * How people get into a course: from a roster file, or with a join code; and how they get a
 * password. Start with {@link dev.nerode.course.roster.Rosters}.
 */
@NullMarked
package dev.nerode.course.roster;

import org.jspecify.annotations.NullMarked;
