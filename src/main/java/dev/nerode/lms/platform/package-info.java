/**
 * The LMSs that we are registered with by LTI 1.3, the keys of both sides, and our calls to them.
 * Start with {@link dev.nerode.lms.platform.Platforms}. Every call leaves through {@code Outbound}.
 */
@NullMarked
package dev.nerode.lms.platform;

import org.jspecify.annotations.NullMarked;
