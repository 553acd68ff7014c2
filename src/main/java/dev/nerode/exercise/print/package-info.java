/**
 * Tasks and solutions as HTML and LaTeX. Pages use {@link HtmlBlocks} and {@link Markup}; {@link
 * Exam} makes whole documents. Whatever an author or a student wrote stays text.
 */
@NullMarked
package dev.nerode.exercise.print;

import org.jspecify.annotations.NullMarked;
