/**
 * Starts and stops the server: its settings, its embedded database and the demo class. Start with
 * {@link dev.nerode.server.Server}.
 */
@NullMarked
package dev.nerode.server;

import org.jspecify.annotations.NullMarked;
