/**
 * JFLAP's XML files, from version 4 to 8. Labels of several characters, ranges, building blocks and
 * variables are compiled into plain machines. Start with {@link
 * dev.nerode.notation.jflap.JflapReader} and {@link dev.nerode.notation.jflap.JflapWriter}.
 */
@NullMarked
package dev.nerode.notation.jflap;

import org.jspecify.annotations.NullMarked;
