/**
 * Exercises that instructors write on the server. {@link Banks} says who may see them, {@link
 * Publishing} lets in only sound ones, and {@link Library} finds them among the bundled ones.
 */
@NullMarked
package dev.nerode.course.authoring;

import org.jspecify.annotations.NullMarked;
