/** McCulloch–Pitts cells and nets. Start with {@link Cell}. */
@NullMarked
package dev.nerode.theory.neurons;

import org.jspecify.annotations.NullMarked;
