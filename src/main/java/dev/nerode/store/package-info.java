/**
 * What every service stands on: SQL, background jobs, secrets, and the {@link
 * dev.nerode.store.Refusal} by which a service says no. It knows nothing of accounts or courses.
 */
@NullMarked
package dev.nerode.store;

import org.jspecify.annotations.NullMarked;
