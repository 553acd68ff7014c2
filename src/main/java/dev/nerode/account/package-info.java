/**
 * People and how they prove who they are: passwords, sessions and API tokens. Services elsewhere
 * take the {@link dev.nerode.account.User} who is acting.
 */
@NullMarked
package dev.nerode.account;

import org.jspecify.annotations.NullMarked;
