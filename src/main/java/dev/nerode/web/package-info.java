/**
 * The frame that every page shares. A template includes {@code layout}, and takes its words from
 * the message bundles through {@link dev.nerode.web.TemplateText}. Pages hold no inline script or
 * style, since the Content-Security-Policy forbids both.
 */
@NullMarked
package dev.nerode.web;

import org.jspecify.annotations.NullMarked;
