/**
 * Jazzer fuzzers, one for each parser of ours. Any input must be read or refused with a message;
 * any other exception, or a hang, is a finding. Start with {@link dev.nerode.fuzz.Fuzz}.
 */
@NullMarked
package dev.nerode.fuzz;

import org.jspecify.annotations.NullMarked;
