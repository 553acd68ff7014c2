/** What is done alike to finite automata, expressions and transducers. */
@NullMarked
package dev.nerode.theory.finite.internal;

import org.jspecify.annotations.NullMarked;
