/**
 * The pages that an LMS sends browsers to, and those on which admins connect one and staff watch
 * grades go to it. Start with {@link dev.nerode.web.lti.LoginPages}.
 */
@NullMarked
package dev.nerode.web.lti;

import org.jspecify.annotations.NullMarked;
