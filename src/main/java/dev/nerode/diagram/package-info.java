/**
 * Pictures of machines and parse trees. A machine becomes a {@link StateGraph}; {@link Layout}
 * places its states and routes its edges; {@link Svg} and {@link Tikz} write the same drawing.
 * Start with {@link Export}. Lengths are in pixels, and y grows downwards.
 */
@NullMarked
package dev.nerode.diagram;

import org.jspecify.annotations.NullMarked;
