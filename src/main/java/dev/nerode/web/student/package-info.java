/**
 * A student's pages: signing in, what is due, one problem with its editor, and practice. Each works
 * without a script too, with a plain text box in the editor's place.
 */
@NullMarked
package dev.nerode.web.student;

import org.jspecify.annotations.NullMarked;
