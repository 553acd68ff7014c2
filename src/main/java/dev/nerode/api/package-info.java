/**
 * The JSON API below {@code /api/v1}. Each route checks nothing and decides nothing: it calls a
 * service and names the fields of the answer.
 */
@NullMarked
package dev.nerode.api;

import org.jspecify.annotations.NullMarked;
