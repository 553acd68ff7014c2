/** Mealy and Moore machines. Start with {@link dev.nerode.theory.transducer.Transducer}. */
@NullMarked
package dev.nerode.theory.transducer;

import org.jspecify.annotations.NullMarked;
