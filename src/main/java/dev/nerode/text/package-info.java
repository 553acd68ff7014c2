/**
 * Words for people, in English and Spanish. A {@link dev.nerode.text.Text} is made without knowing
 * its reader, and put into a {@link dev.nerode.text.Voice} only when it is shown.
 */
@NullMarked
package dev.nerode.text;

import org.jspecify.annotations.NullMarked;
