/**
 * How people, courses and links arrive from an LMS. {@link dev.nerode.lms.launch.Logins} checks a
 * launch, and {@link dev.nerode.lms.launch.Arrivals} makes what it names.
 */
@NullMarked
package dev.nerode.lms.launch;

import org.jspecify.annotations.NullMarked;
