/**
 * Mealy and Moore machines. Start with {@link dev.nerode.theory.transducer.Transducer}; {@link
 * dev.nerode.theory.transducer.TransducerTables} opens them to the algorithms on state tables.
 */
@NullMarked
package dev.nerode.theory.transducer;

import org.jspecify.annotations.NullMarked;
