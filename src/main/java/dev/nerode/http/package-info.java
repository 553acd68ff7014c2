/**
 * What pages and the API share: who is calling, protection from other sites, and errors. Every
 * route needs a signed-in user unless it is marked {@code @PermitAll}. Start with {@link
 * dev.nerode.http.Caller}.
 */
@NullMarked
package dev.nerode.http;

import org.jspecify.annotations.NullMarked;
