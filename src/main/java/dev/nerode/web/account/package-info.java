/**
 * The pages of accounts: one's own, joining a course, choosing a password, and the admin's list.
 */
@NullMarked
package dev.nerode.web.account;

import org.jspecify.annotations.NullMarked;
