/** How every answer in parts is marked. Start with {@link SheetTask}. */
@NullMarked
package dev.nerode.exercise.sheet.internal;

import org.jspecify.annotations.NullMarked;
