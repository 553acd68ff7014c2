package dev.nerode.http.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a route that runs even when its request cannot be served now, so that it can give the
 * sender something with which to come back. Its caller may be unknown: it must ask for {@code
 * Caller.user()} or call {@code Caller.requireTurn()}, which then refuse, before it does anything.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface KeepsPlace {}
