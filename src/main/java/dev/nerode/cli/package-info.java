/** The command line. Only {@code serve} starts Quarkus. Start with {@link dev.nerode.cli.Main}. */
@NullMarked
package dev.nerode.cli;

import org.jspecify.annotations.NullMarked;
