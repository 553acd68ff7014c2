/** What routes need in order to keep their caller's place in line. No release offers it. */
@NullMarked
package dev.nerode.http.internal;

import org.jspecify.annotations.NullMarked;
