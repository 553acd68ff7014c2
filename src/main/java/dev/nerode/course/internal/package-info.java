/** What the services of a course share with other packages, and no release offers. */
@NullMarked
package dev.nerode.course.internal;

import org.jspecify.annotations.NullMarked;
