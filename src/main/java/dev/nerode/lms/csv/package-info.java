/** Gradebooks and other tables as files, for spreadsheets and for an LMS's import. */
@NullMarked
package dev.nerode.lms.csv;

import org.jspecify.annotations.NullMarked;
