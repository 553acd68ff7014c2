/**
 * Reads machines as people write them, and writes them in our own form and others. Start with
 * {@link dev.nerode.notation.MachineReader} and {@link dev.nerode.notation.TextWriter}.
 */
@NullMarked
package dev.nerode.notation;

import org.jspecify.annotations.NullMarked;
