/**
 * What staff do with grades: read them, override and review them, give extensions, and regrade.
 * Start with {@link dev.nerode.course.marking.Gradebooks}.
 */
@NullMarked
package dev.nerode.course.marking;

import org.jspecify.annotations.NullMarked;
