/**
 * JMH benchmarks, each with the targets that it is held to. {@link dev.nerode.bench.Benchmarks}
 * runs them, with both sides of every ratio in one run.
 */
@NullMarked
package dev.nerode.bench;

import org.jspecify.annotations.NullMarked;
