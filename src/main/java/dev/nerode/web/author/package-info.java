/**
 * The pages on which instructors browse, write and share exercises. Start with {@link
 * LibraryPages}.
 */
@NullMarked
package dev.nerode.web.author;

import org.jspecify.annotations.NullMarked;
