/**
 * What a class's answers to one exercise have in common. It reads grades and never changes one.
 * Start with {@link Insights}.
 */
@NullMarked
package dev.nerode.course.insight;

import org.jspecify.annotations.NullMarked;
