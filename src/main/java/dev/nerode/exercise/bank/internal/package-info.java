/** What banks share with the server, and no release offers. */
@NullMarked
package dev.nerode.exercise.bank.internal;

import org.jspecify.annotations.NullMarked;
